<script setup lang="ts">
import { computed, useTemplateRef, watchEffect } from 'vue';
import type { OpenBench } from '../../../electron/contract/bench';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import { teach } from '../lights';
import { step } from '../progress';
import { usePicture } from './picture';
import { placeOf } from './pointer';
import RimHandles from './RimHandles.vue';

const { bench } = defineProps<{ bench: OpenBench }>();
/** How much is shown round the rim, in radii, once it is no longer being placed. */
const FRAMING = 1.05;

const picture = usePicture(() => bench.picture);
const canvas = useTemplateRef<HTMLCanvasElement>('canvas');
const spots = computed(() => bench.sighting?.spots ?? []);

const view = computed(() => {
  const { mirror } = bench.sensor;
  const { width = 1, height = 1 } = picture.value ?? {};
  if (!mirror || step.value === 'Geometry') return { x: 0, y: 0, width, height };
  const side = Math.round(2 * FRAMING * mirror.radiusPx);
  const [x, y] = [mirror.xPx, mirror.yPx].map((centre) => Math.round(centre - side / 2));
  return { x, y, width: side, height: side };
});

const mask = computed(() => {
  const runs = bench.sighting?.mask ?? [];
  const stroke = (i: number): string => `M${runs[i + 1] - 0.5} ${runs[i]}h${runs[i + 2]}`;
  return Array.from({ length: runs.length / 4 }, (_, run) => stroke(4 * run)).join('');
});

watchEffect(() => {
  const { x, y, width, height } = view.value;
  if (!canvas.value || !picture.value) return;
  Object.assign(canvas.value, { width, height }).getContext('2d')?.drawImage(picture.value, -x, -y);
});

function onClick(event: MouseEvent): void {
  if (step.value === 'Colours') teach(placeOf(event), spots.value, bench.sensor.lights);
}
</script>

<template>
  <InstrumentPanel title="Mirror">
    <template #tools>
      <span v-if="picture && !bench.sighting" class="warning">no fresh picture</span>
      <span v-else-if="step === 'Colours'" class="quiet">taught colours are masked in white</span>
    </template>
    <canvas ref="canvas" class="fill" :class="{ stale: !bench.sighting }" />
    <svg
      class="fill"
      :class="{ teaching: step === 'Colours' }"
      role="img"
      aria-label="The camera’s picture of the mirror"
      :viewBox="`${view.x - 0.5} ${view.y - 0.5} ${view.width} ${view.height}`"
      :font-size="view.width / 32"
      @click="onClick"
    >
      <path v-if="step === 'Colours'" class="mask" :d="mask" />
      <g v-for="({ xPx, yPx, diameterPx, light }, i) in spots" :key="i">
        <circle :cx="xPx" :cy="yPx" :r="diameterPx / 2 + 7" :class="{ untaught: light === null }" />
        <text :x="xPx" :y="yPx - diameterPx / 2 - 13">{{ light }}</text>
      </g>
      <RimHandles
        v-if="bench.sensor.mirror"
        :mirror="bench.sensor.mirror"
        :is-movable="step === 'Geometry'"
      />
    </svg>
    <template v-if="!picture" #empty>Waiting for the camera’s first picture.</template>
  </InstrumentPanel>
</template>

<style scoped>
canvas {
  background: #060606;
  object-fit: contain;
}

.stale {
  filter: grayscale(1) brightness(0.6);
}

.teaching {
  cursor: crosshair;
}

.mask {
  stroke: #ffffff;
  opacity: 0.55;
}

circle {
  fill: none;
  stroke: #ffffff;
  vector-effect: non-scaling-stroke;
}

.untaught {
  stroke-dasharray: 3 3;
}

text {
  fill: #ffffff;
  text-anchor: middle;
}
</style>
