<script setup lang="ts">
import { computed } from 'vue';
import { isLocked, type WallEstimate, type WallFix } from '../../../electron/contract/estimates';
import { degrees } from '../../../electron/contract/geometry';
import { unit } from '../../station/station';
import type { BandChartOptions, BandPoint } from './band-chart';
import BandPlot from './BandPlot.vue';

const {
  walls,
  others = [],
  originS = 0,
} = defineProps<{
  walls: readonly WallEstimate[];
  /** Another run over the same beams, drawn as a dashed line. */
  others?: readonly WallEstimate[];
  originS?: number;
  axis: Pick<BandChartOptions, 'xRange' | 'xLabel'>;
}>();

function linesOf(
  pick: (fix: WallFix) => Omit<BandPoint, 'x'>,
): Record<'points' | 'others', BandPoint[]> {
  const pointOf = (wall: WallEstimate): BandPoint => ({
    x: wall.timeS - originS,
    ...(isLocked(wall) ? pick(wall) : {}),
  });
  return { points: walls.map(pointOf), others: others.map(pointOf) };
}

const distances = computed(() => {
  const { perM } = unit.value;
  return linesOf((fix) => ({ value: fix.distanceM * perM, sigma: fix.distanceSigmaM * perM }));
});
const angles = computed(() =>
  linesOf((fix) => ({ value: degrees(fix.angleRad), sigma: degrees(fix.angleSigmaRad) })),
);
</script>

<template>
  <div class="pair">
    <BandPlot
      :title="`Distance, ${unit.symbol}`"
      v-bind="distances"
      :options="{ xRange: axis.xRange, minSpan: 0.5 }"
    />
    <BandPlot title="Angle, °" v-bind="angles" :options="{ ...axis, minSpan: 10 }" />
  </div>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-rows: 1fr calc(50% + 7px);
}
</style>
