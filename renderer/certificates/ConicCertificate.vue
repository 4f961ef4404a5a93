<script setup lang="ts">
import { conicTolerancesSchema } from '../../electron/contract/certificate';
import type { Download } from '../../electron/contract/review';
import { degrees } from '../../electron/geometry/plane';
import { copyOf } from '../setup/draft';
import NumberField from '../shell/NumberField.vue';
import { ask } from '../topside/connection';
import CertificateForm from './CertificateForm.vue';
import { conicForm } from './forms';

defineProps<{ isReady: boolean }>();

const FIELDS = [
  { name: 'positionM', label: 'Place, two sigma', unit: 'mm', scale: 1000 },
  { name: 'yawRad', label: 'Axis, two sigma', unit: '°', scale: degrees(1) },
  { name: 'precisionRad', label: 'Bearings, RMS', unit: '°', scale: degrees(1) },
] as const;

async function make(): Promise<Download> {
  await ask('bench.certify', copyOf(conicForm));
  return ask('bench.export', { file: 'certificate' });
}
</script>

<template>
  <CertificateForm :model-value="conicForm" example="Such as a rotary table" :is-ready :make>
    <NumberField
      v-for="{ name, ...field } in FIELDS"
      :key="name"
      v-bind="field"
      v-model="conicForm.tolerances[name]"
      required
      :schema="conicTolerancesSchema.shape[name]"
    />
  </CertificateForm>
</template>
