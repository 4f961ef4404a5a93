<script setup lang="ts">
import { isLocked } from '../../../electron/contract/estimates';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import { CHART_SPAN_S } from '../../station/dive-history';
import { useDive } from '../../station/stages';
import type { BandChartOptions } from './band-chart';
import WallPlots from './WallPlots.vue';

const AXIS: Pick<BandChartOptions, 'xRange' | 'xLabel'> = {
  xRange: [-CHART_SPAN_S, 0],
  xLabel: (x) => (x < 0 ? `${-x} s` : 'now'),
};
const dive = useDive();
</script>

<template>
  <InstrumentPanel title="Last minute">
    <template #tools><span class="quiet">with 2σ bands</span></template>
    <WallPlots class="fill" :walls="[...dive.walls]" :origin-s="dive.nowS" :axis="AXIS" />
    <template v-if="!dive.walls.some(isLocked)" #empty>
      Face a wall within the sonar's range, and its distance and angle are plotted here.
    </template>
  </InstrumentPanel>
</template>
