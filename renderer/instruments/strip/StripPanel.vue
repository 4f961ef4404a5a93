<script setup lang="ts">
import { computed } from 'vue';
import { isLocked, type WallFix } from '../../../electron/contract/estimates';
import { degrees } from '../../../electron/contract/geometry';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import { CHART_SPAN_S } from '../../station/dive-history';
import { dive } from '../../station/station';
import type { BandChartOptions, BandPoint } from './band-chart';
import BandPlot from './BandPlot.vue';

const xRange: [number, number] = [-CHART_SPAN_S, 0];
const DISTANCE: BandChartOptions = { xRange, minSpan: 0.5 };
const ANGLE: BandChartOptions = { xRange, minSpan: 10, xLabel: (x) => (x < 0 ? `${-x} s` : 'now') };

function pointsOf(pick: (fix: WallFix) => Omit<BandPoint, 'x'>): BandPoint[] {
  const { walls, nowS } = dive.value;
  return walls.map((wall) => ({ x: wall.timeS - nowS, ...(isLocked(wall) ? pick(wall) : {}) }));
}

const distances = computed(() =>
  pointsOf((fix) => ({ value: fix.distanceM, sigma: fix.distanceSigmaM })),
);
const angles = computed(() =>
  pointsOf((fix) => ({ value: degrees(fix.angleRad), sigma: degrees(fix.angleSigmaRad) })),
);
</script>

<template>
  <InstrumentPanel title="Last minute">
    <template #tools><span class="quiet">with 2σ bands</span></template>
    <div class="plots fill">
      <BandPlot title="Distance, m" :points="distances" :options="DISTANCE" />
      <BandPlot title="Angle, °" :points="angles" :options="ANGLE" />
    </div>
    <template v-if="!dive.walls.some(isLocked)" #empty>
      Face a wall within the sonar's range, and its distance and angle are plotted here.
    </template>
  </InstrumentPanel>
</template>

<style scoped>
.plots {
  display: grid;
  grid-template-rows: 1fr calc(50% + 7px);
}
</style>
