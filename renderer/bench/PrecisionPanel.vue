<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { OpenBench } from '../../electron/contract/bench';
import { PAPER_PRECISION_RAD } from '../../electron/contract/conic';
import { degrees, radians } from '../../electron/geometry/plane';
import { signed } from '../instruments/format';
import { useSize } from '../shell/drawing';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import { fullCircleDeg } from './lights';

const { bench } = defineProps<{ bench: OpenBench }>();
const MARGIN = { left: 56, right: 24, upright: 28 } as const;

const size = useSize(useTemplateRef<HTMLElement>('area'));
const limitRad = computed(() =>
  Math.max(radians(0.4), ...bench.marks.map(({ errorRad }) => 1.1 * Math.abs(errorRad))),
);
const x = (angleDeg: number): number =>
  MARGIN.left + (angleDeg / 360) * Math.max(0, size.value.width - MARGIN.left - MARGIN.right);
const y = (errorRad: number): number =>
  size.value.height / 2 -
  (errorRad / limitRad.value) * Math.max(0, size.value.height / 2 - MARGIN.upright);
</script>

<template>
  <InstrumentPanel title="Error at each known angle">
    <template #tools><span class="quiet">a sound sensor keeps within the band</span></template>
    <div ref="area" class="fill">
      <svg class="fill" role="img" aria-label="Bearing errors against the known angles">
        <rect
          :x="x(0)"
          :y="y(PAPER_PRECISION_RAD)"
          :width="x(360) - x(0)"
          :height="y(-PAPER_PRECISION_RAD) - y(PAPER_PRECISION_RAD)"
        />
        <g v-for="deg in [0, 90, 180, 270, 360]" :key="deg">
          <path :d="`M${x(deg)} ${y(limitRad)}V${y(-limitRad)}`" />
          <text :x="x(deg)" :y="y(-limitRad) + 16" text-anchor="middle">{{ deg }}°</text>
        </g>
        <g v-for="(rad, i) in [-limitRad, 0, limitRad]" :key="i">
          <path :d="`M${x(0)} ${y(rad)}H${x(360)}`" />
          <text :x="x(0) - 8" :y="y(rad) + 4" text-anchor="end">
            {{ signed(degrees(rad), 2) }}°
          </text>
        </g>
        <circle
          v-for="{ angleRad, errorRad } in bench.marks"
          :key="angleRad"
          :cx="x(fullCircleDeg(angleRad))"
          :cy="y(errorRad)"
          :class="{ outside: Math.abs(errorRad) > PAPER_PRECISION_RAD }"
          r="4.5"
        />
      </svg>
    </div>
  </InstrumentPanel>
</template>

<style scoped>
rect {
  fill: var(--good);
  opacity: 0.25;
}

path {
  stroke: var(--grid);
}

text {
  fill: var(--quiet);
  font-size: 12px;
}

circle {
  fill: var(--text);
}

circle.outside {
  fill: var(--danger);
}
</style>
