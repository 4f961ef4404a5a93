<script setup lang="ts">
import { DEFAULT_ARGONAUT_COLUMNS } from '../../../electron/contract/models';
import { profileSchema, type Device } from '../../../electron/contract/profile';
import NumberField from '../../shell/NumberField.vue';
import { copyOf } from '../draft';

const columns = defineModel<Device['columns']>({ required: true });

const COLUMN = profileSchema.shape.devices.element.shape.columns.unwrap().shape.count;
const TITLES = {
  surgeMps: 'Ahead, m/s',
  swayMps: 'Starboard, m/s',
  heaveMps: 'Down, m/s',
  headingDeg: 'Heading, °',
  pitchDeg: 'Pitch, °',
  rollDeg: 'Roll, °',
  depthM: 'Depth, m',
} as const;

function place(name: keyof typeof TITLES, column: number | undefined): void {
  if (!columns.value) return;
  Object.assign(columns.value, { [name]: column && { scale: 1, ...columns.value[name], column } });
}

function scale(name: keyof typeof TITLES, factor = 1): void {
  const entry = columns.value?.[name];
  if (entry) entry.scale = factor;
}
</script>

<template>
  <details>
    <summary>Columns, counted from 1</summary>
    <p v-if="!columns" class="row">
      <span class="quiet"
        >The order on the wire is unconfirmed. Compare the raw traffic with the vehicle's
        motion.</span
      >
      <button type="button" @click="columns = copyOf(DEFAULT_ARGONAUT_COLUMNS)">
        Change the columns
      </button>
    </p>
    <div v-else class="fields">
      <NumberField v-model="columns.count" label="In all" :schema="COLUMN" required />
      <NumberField v-model="columns.status" label="Zero without lock" :schema="COLUMN" />
      <template v-for="(label, name) in TITLES" :key="name">
        <NumberField
          :label
          :model-value="columns[name]?.column"
          :schema="COLUMN"
          @update:model-value="place(name, $event)"
        />
        <NumberField
          :label="`Scale for ${label}`"
          :model-value="columns[name]?.scale"
          @update:model-value="scale(name, $event)"
        />
      </template>
    </div>
  </details>
</template>
