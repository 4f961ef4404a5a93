<script setup lang="ts">
import { computed } from 'vue';
import type { LengthUnit } from '../../../electron/derived/units';
import { degrees, type Point } from '../../../electron/geometry/plane';
import { outlineOf } from '../wall-outline';
import type { WallStatus } from '../wall-status';
import { graticuleOf, pathThrough } from './fan-marks';
import type { FanView, Pixel } from './fan-view';

const { view, fix, ruler, unit } = defineProps<{
  unit: LengthUnit;
  view: FanView;
  fix: WallStatus['fix'];
  ruler: readonly Point[];
  cursor: Pixel | undefined;
}>();

const pathOf = (points: readonly Point[]): string =>
  pathThrough(points.map((point) => view.pixelOf(point)));
const graticule = computed(() => graticuleOf(view, unit));
const wall = computed(() => fix && outlineOf(fix, fix.from, view.coverage.rangeM));
const bowDeg = computed(() => degrees(view.vehicle.headingRad - view.frame.headingRad));
const rulerEnds = computed(() => ruler.map((point) => view.pixelOf(point)));
</script>

<template>
  <svg aria-hidden="true">
    <path class="graticule" :d="graticule.path" />
    <text v-for="{ at, text } in graticule.labels" :key="text" :x="at[0]" :y="at[1]">
      {{ text }}
    </text>
    <g v-if="wall" class="wall" :class="{ coasting: !fix?.isMeasured }">
      <path class="band" :d="pathOf(wall.band)" />
      <path class="line" :d="pathOf(wall.line)" />
      <path class="perpendicular" :d="pathOf([view.vehicle, wall.foot])" />
    </g>
    <path
      class="vehicle"
      d="M0,-9L7,9L0,5L-7,9Z"
      :transform="`translate(${view.origin.join()}) rotate(${bowDeg})`"
    />
    <g class="ruler">
      <path v-if="ruler.length === 2" :d="pathThrough(rulerEnds)" />
      <circle v-for="([x, y], i) in rulerEnds" :key="i" :cx="x" :cy="y" r="5" />
      <path
        v-if="cursor"
        d="M-12,0h8m8,0h8M0,-12v8m0,8v8"
        :transform="`translate(${cursor.join()})`"
      />
    </g>
  </svg>
</template>

<style scoped>
svg {
  fill: none;
  pointer-events: none;
}

.graticule {
  stroke: var(--fan-ink);
  stroke-opacity: 0.22;
}

text {
  dominant-baseline: central;
  fill: var(--fan-ink);
  font-size: 0.85rem;
  paint-order: stroke;
  stroke: var(--fan-paper);
  stroke-width: 3;
  text-anchor: middle;
}

.wall {
  color: var(--fan-wall);
}

.band {
  fill: currentcolor;
  fill-opacity: 0.12;
  stroke: currentcolor;
  stroke-opacity: 0.45;
}

.line {
  stroke: currentcolor;
  stroke-width: 1.2;
}

.coasting .line {
  stroke-dasharray: 8 6;
}

.perpendicular {
  stroke: currentcolor;
  stroke-dasharray: 2 4;
  stroke-width: 1.5;
}

.vehicle {
  fill: var(--fan-ink);
  stroke: var(--fan-paper);
}

.ruler {
  stroke: var(--fan-ink);
  stroke-width: 2;
}
</style>
