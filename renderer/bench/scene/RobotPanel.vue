<script setup lang="ts">
import { useTemplateRef } from 'vue';
import type { OpenBench } from '../../../electron/contract/bench';
import { colours } from '../../shell/colours';
import { NO_WEBGL, useDrawing, useSize } from '../../shell/drawing';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import { RobotScene } from './robot-scene';

const { bench } = defineProps<{ bench: OpenBench }>();
const canvas = useTemplateRef<HTMLCanvasElement>('canvas');
const size = useSize(canvas);
const hasFailed = useDrawing(
  canvas,
  (element) => new RobotScene(element),
  (scene) => {
    scene.paint(bench, colours.value, size.value);
  },
);
</script>

<template>
  <InstrumentPanel title="Robot">
    <template #tools><span class="quiet">squares of 0.5 m; drag to look round</span></template>
    <canvas
      ref="canvas"
      class="fill"
      tabindex="0"
      role="application"
      aria-label="The robot and its bearings in 3D. Arrow keys turn, plus and minus zoom."
    />
    <template v-if="hasFailed" #empty>{{ NO_WEBGL }}</template>
  </InstrumentPanel>
</template>
