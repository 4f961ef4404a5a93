<script setup lang="ts">
import { computed } from 'vue';
import { lensTolerancesSchema } from '../../electron/contract/certificate';
import type { Download } from '../../electron/contract/review';
import { copyOf } from '../setup/draft';
import NumberField from '../shell/NumberField.vue';
import { ask } from '../topside/connection';
import CertificateForm from './CertificateForm.vue';
import { lensFormOf } from './forms';

const { camera } = defineProps<{ camera: string }>();

const FIELDS = [
  { name: 'rmsPx', label: 'Error, RMS', unit: 'px' },
  { name: 'focalShare', label: 'Focal length, two sigma', unit: '%', scale: 100 },
  { name: 'seenShare', label: 'Picture covered, at least', unit: '%', scale: 100 },
] as const;

const form = computed(() => lensFormOf(camera));
const make = (): Promise<Download> => ask('lens.certify', { camera, form: copyOf(form.value) });
</script>

<template>
  <CertificateForm :model-value="form" example="Such as board B-2, in fresh water" is-ready :make>
    <NumberField
      v-for="{ name, ...field } in FIELDS"
      :key="name"
      v-bind="field"
      v-model="form.tolerances[name]"
      required
      :schema="lensTolerancesSchema.shape[name]"
    />
  </CertificateForm>
</template>
