<script setup lang="ts">
import { computed } from 'vue';
import { networkSetupSchema, NO_NETWORK } from '../../../electron/contract/network-setup';
import ChoiceField from '../../shell/ChoiceField.vue';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import LengthField from '../../shell/LengthField.vue';
import { order, state } from '../../topside/connection';
import CameraPlacement from './CameraPlacement.vue';

const METHODS = [
  ['active', 'Filter, switching cameras'],
  ['eif', 'Filter, all cameras'],
  ['ml', 'Each moment alone'],
] as const;

const setup = computed(() => state.inspection.network ?? NO_NETWORK);
const unplaced = computed(() =>
  state.motes.filter(({ id }) => !setup.value.cameras.some((camera) => camera.id === id)),
);
</script>

<template>
  <div class="page">
    <InstrumentPanel title="Marker">
      <div class="stack fill">
        <div class="fields">
          <ChoiceField
            class="whole"
            label="Fusion"
            :choices="METHODS"
            :model-value="setup.method"
            @update:model-value="order('network.configure', { method: $event })"
          />
          <LengthField
            label="Off the vehicle by"
            required
            :schema="networkSetupSchema.shape.slackM"
            :model-value="setup.slackM"
            @update:model-value="order('network.configure', { slackM: $event })"
          />
          <label class="field whole">
            <input
              type="checkbox"
              :checked="setup.isAfloat"
              @change="order('network.configure', { isAfloat: !setup.isAfloat })"
            />
            It floats
          </label>
        </div>
        <h3 class="caption">Placed cameras</h3>
        <p v-for="{ id } in setup.cameras" :key="id" class="field">
          <span class="spacer clipped">{{ id }}</span>
          <button
            class="small"
            :aria-label="`Forget ${id}`"
            @click="order('network.remove', { id })"
          >
            Forget
          </button>
        </p>
        <p v-for="{ id } in unplaced" :key="id" class="warning">▲ {{ id }} is not placed</p>
        <p class="quiet">
          {{
            setup.cameras.length > 0
              ? 'The Pilot screen shows the marker, and how each node is doing.'
              : 'Add a camera that tracks the marker, or a mote base station, under Devices. Connect, and place each camera here.'
          }}
        </p>
      </div>
    </InstrumentPanel>
    <CameraPlacement />
  </div>
</template>

<style scoped>
.page {
  display: grid;
  grid-template: minmax(0, 1fr) / 24rem minmax(0, 1fr);
  gap: var(--gap);
}
</style>
