<script setup lang="ts">
import { computed } from 'vue';
import type { Shot } from '../../electron/contract/finding';
import type { PicturePoint } from '../../electron/geometry/projection';
import { state } from '../topside/connection';
import { scaleBarOf, type Crop } from './still-view';

/** What lies over a still, in its own pixels. `px` is how many of those make one of the screen's. */
const { shot, crop, px, wet, cursor } = defineProps<{
  shot: Shot;
  crop: Crop;
  px: number;
  wet: readonly PicturePoint[];
  cursor?: PicturePoint;
}>();

const pixelsOf = (points: readonly PicturePoint[]): string =>
  points.map(({ x, y }) => `${x * shot.still.width},${y * shot.still.height}`).join(' ');
/** So that what is drawn there keeps its size on the screen. */
const at = (point: PicturePoint): string => `translate(${pixelsOf([point])}) scale(${px})`;
const bar = computed(() => scaleBarOf(shot, crop, state.preferences.units));
</script>

<template>
  <g v-for="({ kind, points }, i) in shot.marks" :key="i">
    <component :is="kind === 'area' ? 'polygon' : 'polyline'" :points="pixelsOf(points)" />
    <text :transform="at(points[0])" x="5" y="-6">{{ i + 1 }}</text>
  </g>
  <polyline class="wet" :points="pixelsOf(wet)" />
  <circle v-for="(point, i) in wet.slice(-50)" :key="i" :transform="at(point)" r="3.5" />
  <path v-if="cursor" class="white" :transform="at(cursor)" d="M-12,0h9m6,0h9M0,-12v9m0,6v9" />
  <path v-if="shot.pin" :transform="at(shot.pin)" d="M0,0l-6,-12a7,7 0 1 1 12,0z" />
  <g v-if="bar" class="bar" data-scale-bar>
    <polyline class="white" :points="pixelsOf(bar.points)" />
    <path v-for="(end, i) in bar.points" :key="i" class="white" :transform="at(end)" d="M0,-5v10" />
    <text :transform="at(bar.points[0])" x="6" y="-7">{{ bar.text }}</text>
  </g>
</template>

<style scoped>
polyline,
polygon,
path {
  fill: none;
  stroke: #ffe14d;
  stroke-linejoin: round;
  stroke-width: 2;
  vector-effect: non-scaling-stroke;
}

polygon {
  fill: #ffe14d18;
}

circle,
text {
  fill: #ffe14d;
}

text {
  font-size: 1rem;
  font-weight: 650;
  paint-order: stroke;
  stroke: #000000c0;
  stroke-linejoin: round;
  stroke-width: 3;
}

.wet {
  stroke-dasharray: 4 3;
}

.white {
  stroke: #ffffff;
}

.bar text {
  fill: #ffffff;
}
</style>
