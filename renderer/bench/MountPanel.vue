<script setup lang="ts">
import { computed } from 'vue';
import type { OpenBench } from '../../electron/contract/bench';
import { mountCurves } from '../../electron/derived/mount-curves';
import { signed } from '../instruments/format';
import BandPlot from '../instruments/strip/BandPlot.vue';
import InstrumentPanel from '../shell/InstrumentPanel.vue';

const { bench } = defineProps<{ bench: OpenBench }>();
/** The distance axis grows by this much at a time. */
const AXIS_STEP_M = 5;

const endM = computed(
  () => AXIS_STEP_M * (1 + Math.floor((bench.run?.estimate?.distanceM ?? 0) / AXIS_STEP_M)),
);
const curves = computed(() =>
  mountCurves(bench.run?.history ?? [], bench.robot?.truth).map((curve) => ({
    ...curve,
    last: curve.points.at(-1),
    others:
      curve.truth === undefined ? [] : [0, endM.value].map((x) => ({ x, value: curve.truth })),
  })),
);
const metres = (x: number): string => `${x} m`;
</script>

<template>
  <InstrumentPanel title="Mount against distance driven">
    <template #tools>
      <span class="quiet">with 2 sigma{{ bench.robot ? '; the truth is dashed' : '' }}</span>
    </template>
    <div :key="endM" class="curves fill">
      <template
        v-for="{ name, unit, digits, minSpan, points, others, last, truth } in curves"
        :key="name"
      >
        <p class="row" :data-readout="name">
          <span class="caption">{{ name }}</span>
          <template v-if="last">
            <strong>{{ signed(last.value, digits) }}</strong>
            <span class="quiet spacer">± {{ (2 * last.sigma).toFixed(digits) }} {{ unit }}</span>
            <span v-if="truth !== undefined" class="quiet">true {{ signed(truth, digits) }}</span>
          </template>
        </p>
        <BandPlot
          :title="`${name}, ${unit}`"
          :points
          :others
          :options="{ xRange: [0, endM], minSpan, xLabel: metres }"
        />
      </template>
    </div>
    <template v-if="!bench.run?.history.length" #empty>
      Record a drive, and the sensor’s place on the robot will settle here as you go.
    </template>
  </InstrumentPanel>
</template>

<style scoped>
.curves {
  display: grid;
  grid-template: repeat(3, auto minmax(0, 1fr)) / minmax(0, 1fr);
  padding-bottom: 0.4rem;
}

p {
  align-items: baseline;
  padding: 0.2rem 1rem 0 0.7rem;
}

.caption {
  width: 3.2rem;
}

strong {
  font-size: 1.6rem;
}
</style>
