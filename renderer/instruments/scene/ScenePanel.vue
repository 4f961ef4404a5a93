<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { colours } from '../../shell/colours';
import { NO_WEBGL, useDrawing, useSize } from '../../shell/drawing';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import { dive, isConnected, state } from '../../station/station';
import { wallStatusOf } from '../wall-status';
import { DiveScene } from './dive-scene';

const canvas = useTemplateRef<HTMLCanvasElement>('canvas');
const size = useSize(canvas);
const hasFailed = useDrawing(
  canvas,
  (element) => new DiveScene(element),
  (scene) => {
    const dam = state.source.kind === 'simulated' ? state.source.dam : undefined;
    const wall = wallStatusOf(dive.value, isConnected.value);
    scene.paint({ dive: dive.value, dam, wall, colours: colours.value }, size.value);
  },
);

const basis = computed(() => {
  const { pose } = dive.value.latest;
  if (!pose) return '';
  return pose.hasVelocity ? 'by dead reckoning · drag to look round' : 'no DVL: position unknown';
});
</script>

<template>
  <InstrumentPanel title="Pose">
    <template #tools>
      <span class="quiet">{{ basis }}</span>
    </template>
    <canvas ref="canvas" class="fill" role="img" aria-label="The vehicle and the dam in 3D" />
    <template v-if="hasFailed || state.source.kind === 'none'" #empty>
      {{ hasFailed ? NO_WEBGL : 'Start a dive or open a log to see the vehicle and the wall.' }}
    </template>
  </InstrumentPanel>
</template>

<style scoped>
canvas {
  cursor: grab;
}
</style>
