<script setup lang="ts">
import type { Area } from '../../../electron/contract/site';
import LengthField from '../../shell/LengthField.vue';

const area = defineModel<Area>({ required: true });
</script>

<template>
  <p class="row wrapping">
    <span class="field">
      <LengthField v-model="area.fromStationM" label="From station" required />
      <LengthField v-model="area.toStationM" label="to" aria-label="To station" required />
    </span>
    <span class="field">
      <LengthField v-model="area.lowM" label="From elevation" required />
      <LengthField v-model="area.highM" label="to" aria-label="To elevation" required />
    </span>
  </p>
</template>
