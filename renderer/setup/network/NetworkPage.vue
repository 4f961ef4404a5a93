<script setup lang="ts">
import { computed } from 'vue';
import { NO_NETWORK } from '../../../electron/contract/network-setup';
import { lengthText } from '../../../electron/derived/units';
import ScenePanel from '../../instruments/scene/ScenePanel.vue';
import ChoiceField from '../../shell/ChoiceField.vue';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import LengthField from '../../shell/LengthField.vue';
import { order, state, unit } from '../../topside/connection';
import { useDive } from '../../topside/streams';
import CameraPlacement from './CameraPlacement.vue';

const METHODS = [
  ['active', 'Filter, switching cameras'],
  ['eif', 'Filter, all cameras'],
  ['ml', 'Each moment alone'],
] as const;
const STATUSES = {
  searching: '○ Searching',
  tracking: '● Tracking',
  coasting: '◐ Coasting',
  lost: '✕ Lost',
} as const;

const dive = useDive();
const setup = computed(() => state.inspection.network ?? NO_NETWORK);
const marker = computed(() => dive.value.fresh('marker'));
const verdict = computed(() => {
  const { value: at } = marker;
  if (!at) return 'Not running';
  if (!('covarianceM2' in at)) return STATUSES[at.status];
  return `${STATUSES[at.status]}, ± ${lengthText(3 * Math.sqrt(at.covarianceM2[0][0] + at.covarianceM2[1][1]), unit.value)} at 3σ`;
});

const percent = (share?: number): string =>
  share === undefined ? '–' : `${Math.round(100 * share)} %`;
const nodes = computed(() =>
  [...new Set([...setup.value.cameras, ...state.motes].map(({ id }) => id))].map((id) => {
    const [camera, mote] = [setup.value.cameras, state.motes].map((list) =>
      list.findIndex((each) => each.id === id),
    );
    const {
      loss,
      clockErrorS,
      battery,
      isOn = marker.value?.camerasOn.includes(id),
    } = mote === -1 ? {} : state.motes[mote];
    const power = isOn === undefined ? '–' : isOn ? '● on' : '○ off';
    const clock = clockErrorS === undefined ? '–' : `${(1000 * clockErrorS).toFixed(1)} ms`;
    return {
      id,
      isPlaced: camera !== -1,
      cells: [camera === -1 ? '▲ not placed' : power, percent(loss), clock, percent(battery)],
    };
  }),
);
</script>

<template>
  <div class="page">
    <InstrumentPanel title="Marker">
      <template #tools
        ><strong role="status" aria-label="Marker status">{{ verdict }}</strong></template
      >
      <div class="stack fill" tabindex="0">
        <p class="row wrapping">
          <ChoiceField
            label="Fusion"
            :choices="METHODS"
            :model-value="setup.method"
            @update:model-value="order('network.configure', { method: $event })"
          />
          <label class="field"
            ><input
              type="checkbox"
              :checked="setup.isAfloat"
              @change="order('network.configure', { isAfloat: !setup.isAfloat })"
            />
            It floats</label
          >
          <LengthField
            label="Off the vehicle by"
            :model-value="setup.slackM"
            @update:model-value="$event && order('network.configure', { slackM: $event })"
          />
        </p>
        <p v-if="nodes.length === 0" class="quiet">
          Add a camera that tracks the marker, or a mote base station, under Devices. Connect, and
          place each camera here.
        </p>
        <table v-else>
          <thead>
            <tr>
              <th>Node</th>
              <th>State</th>
              <th>Loss</th>
              <th>Clock error</th>
              <th>Energy</th>
              <td />
            </tr>
          </thead>
          <tbody>
            <tr v-for="{ id, isPlaced, cells } in nodes" :key="id">
              <th scope="row">{{ id }}</th>
              <td v-for="(cell, i) in cells" :key="i">{{ cell }}</td>
              <td>
                <button
                  v-if="isPlaced"
                  class="small"
                  :aria-label="`Forget ${id}`"
                  @click="order('network.remove', { id })"
                >
                  Forget
                </button>
              </td>
            </tr>
          </tbody>
        </table>
      </div>
    </InstrumentPanel>
    <CameraPlacement class="placement" />
    <ScenePanel :remoteness="3.5" />
  </div>
</template>

<style scoped>
.page {
  display: grid;
  grid-template: minmax(0, 1fr) minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr);
  gap: 0.4rem;
}

.placement {
  grid-row: span 2;
}
</style>
