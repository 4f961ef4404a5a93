<script setup lang="ts">
import { computed } from 'vue';
import type { OpenBench } from '../../electron/contract/bench';
import { mountCurves } from '../../electron/derived/mount-curves';
import { signed } from '../instruments/format';
import BandPlot from '../instruments/strip/BandPlot.vue';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import { MOUNT_PARTS } from './mount-drawing';
import MountDrawing from './MountDrawing.vue';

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
    symbol: curve.unit === '°' ? '°' : ` ${curve.unit}`,
  })),
);
const metres = (x: number): string => `${x} m`;
</script>

<template>
  <InstrumentPanel title="Where the sensor sits">
    <template #tools>
      <span class="quiet"
        >as you drive, with 2 sigma{{ bench.robot ? '; the truth is dashed' : '' }}</span
      >
    </template>
    <div :key="endM" class="curves fill">
      <section
        v-for="{ name, unit, symbol, digits, minSpan, points, others, last, truth } in curves"
        :key="name"
      >
        <MountDrawing class="drawing" :only="name" />
        <p class="clipped">
          <strong class="name">{{ name }}</strong>
          <span class="quiet">{{ MOUNT_PARTS[name].meaning }}</span>
        </p>
        <template v-if="last">
          <p class="row" :data-readout="name">
            <strong class="figure">{{ signed(last.value, digits) }}{{ symbol }}</strong>
            <span class="quiet spacer">± {{ (2 * last.sigma).toFixed(digits) }}{{ symbol }}</span>
            <span v-if="truth !== undefined" class="quiet"
              >true {{ signed(truth, digits) }}{{ symbol }}</span
            >
          </p>
          <BandPlot
            :title="`${name}, ${unit}`"
            :points
            :others
            :options="{ xRange: [0, endM], minSpan, xLabel: metres }"
          />
        </template>
        <p v-else class="quiet waiting">Record a drive, and it settles here.</p>
      </section>
    </div>
  </InstrumentPanel>
</template>

<style scoped>
.curves {
  display: grid;
  grid-template: repeat(3, minmax(0, 1fr)) / minmax(0, 1fr);
}

section {
  display: grid;
  grid-template: auto auto minmax(0, 1fr) / 10.5rem minmax(0, 1fr);
  padding: 0.4rem 0;
  border-top: 1px solid var(--line);
}

.drawing {
  grid-row: 1 / -1;
  width: 100%;
  height: 100%;
  padding-left: 0.5rem;
}

p {
  align-items: baseline;
  padding-inline: 0.5rem 0.8rem;
}

.name {
  margin-right: 0.5rem;
}

.figure {
  font-size: 1.6rem;
}

.waiting {
  grid-row: span 2;
  place-self: center;
}
</style>
