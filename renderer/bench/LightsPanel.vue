<script setup lang="ts">
import { computed } from 'vue';
import type { OpenBench } from '../../electron/contract/bench';
import { yawOf } from '../../electron/derived/conic-sensor';
import { degrees } from '../../electron/geometry/plane';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import { fullCircleDeg, hueName, swatchOf } from './lights';

const { bench } = defineProps<{ bench: OpenBench }>();
const MAX_ROWS = 8;

const yawRad = computed(() => (bench.mount ? yawOf(bench.mount) : 0));
// By colour, since an order of strength would shuffle with every flicker.
const spots = computed(() =>
  (bench.sighting?.spots ?? []).slice(0, MAX_ROWS).sort((a, b) => a.hueRad - b.hueRad),
);
</script>

<template>
  <InstrumentPanel title="Lights">
    <template #tools>
      <span class="quiet"
        >anticlockwise from {{ bench.mount ? 'the robot’s heading' : 'the sensor’s axis' }}</span
      >
    </template>
    <div class="stack fill">
      <table>
        <thead>
          <tr>
            <th>Light</th>
            <th>Bearing</th>
            <th>Size</th>
            <th>Burnt</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(spot, i) in spots" :key="i">
            <td class="clipped">
              <span :style="{ color: swatchOf(spot) }">●</span>
              {{ spot.light ?? `${hueName(spot.hueRad)}, not taught` }}
            </td>
            <td>
              <strong>{{ fullCircleDeg(spot.bearingRad + yawRad).toFixed(2) }}°</strong>
              <span class="quiet"> ± {{ degrees(2 * spot.sigmaRad).toFixed(2) }}</span>
            </td>
            <td>{{ spot.diameterPx.toFixed(0) }} px</td>
            <td>{{ (100 * spot.saturation).toFixed(0) }} %</td>
          </tr>
        </tbody>
      </table>
    </div>
    <template v-if="spots.length === 0" #empty>
      No coloured light is seen. Stand one a metre or two away, a little above the mirror.
    </template>
  </InstrumentPanel>
</template>

<style scoped>
table {
  width: 100%;
  table-layout: fixed;
}

th:nth-child(-n + 2) {
  width: 34%;
}

th,
td {
  padding-right: 0.4rem;
  white-space: nowrap;
}
</style>
