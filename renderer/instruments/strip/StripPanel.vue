<script setup lang="ts">
import { computed } from 'vue';
import { isLocked, type WallFix } from '../../../electron/contract/estimates';
import { degrees } from '../../../electron/geometry/plane';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import { unit } from '../../topside/connection';
import { CHART_SPAN_S, type DiveHistory } from '../../topside/dive-history';
import { useDive } from '../../topside/streams';
import type { BandChartOptions, BandPoint } from './band-chart';
import BandPlot from './BandPlot.vue';

const xRange: [number, number] = [-CHART_SPAN_S, 0];
const DISTANCE: BandChartOptions = { xRange, minSpan: 0.5 };
const ANGLE: BandChartOptions = { xRange, minSpan: 10, xLabel: (x) => (x < 0 ? `${-x} s` : 'now') };
/** A minute's chart moves by less than a pixel in this long, so it is drawn no more often. */
const REDRAW_S = 0.25;

const dive = useDive();
const drawn = computed((before?: { of: DiveHistory; nowS: number; count: number }) => {
  const { value: of } = dive;
  const isRecent = before?.of === of && before.count > 0 && of.nowS - before.nowS < REDRAW_S;
  return isRecent ? before : { of, nowS: of.nowS, count: of.walls.length };
});
function pointsOf(pick: (fix: WallFix) => Omit<BandPoint, 'x'>): BandPoint[] {
  const { of, nowS } = drawn.value;
  return of.walls.map((wall) => ({ x: wall.timeS - nowS, ...(isLocked(wall) ? pick(wall) : {}) }));
}

const distances = computed(() =>
  pointsOf((fix) => ({
    value: fix.distanceM * unit.value.perM,
    sigma: fix.distanceSigmaM * unit.value.perM,
  })),
);
const angles = computed(() =>
  pointsOf((fix) => ({ value: degrees(fix.angleRad), sigma: degrees(fix.angleSigmaRad) })),
);
</script>

<template>
  <InstrumentPanel title="Last minute">
    <template #tools><span class="quiet">± 2σ</span></template>
    <div class="plots fill">
      <BandPlot :title="`Distance, ${unit.symbol}`" :points="distances" :options="DISTANCE" />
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
