<script setup lang="ts">
import type { Survey } from '../../../electron/contract/site';
import { degrees } from '../../../electron/geometry/plane';
import LengthField from '../../shell/LengthField.vue';
import NumberField from '../../shell/NumberField.vue';
import { unit } from '../../topside/connection';
import AreaFields from './AreaFields.vue';

const survey = defineModel<Survey>({ required: true });
</script>

<template>
  <AreaFields v-model="survey.area" />
  <p class="row wrapping">
    <LengthField v-model="survey.standOffM" label="Stand-off" required />
    <NumberField v-model="survey.overlap" label="Overlap" unit="%" :scale="100" required />
    <NumberField
      v-model="survey.speedMps"
      label="Speed"
      :unit="`${unit.symbol}/s`"
      :scale="unit.perM"
      required
    />
  </p>
  <h3 class="caption">The face counts as seen</h3>
  <p class="row wrapping">
    <LengthField v-model="survey.maxRangeM" label="Within" required />
    <NumberField
      v-model="survey.maxIncidenceRad"
      label="Off square by at most"
      unit="°"
      :scale="degrees(1)"
      required
    />
    <NumberField
      v-model="survey.maxSpeedMps"
      label="No faster than"
      :unit="`${unit.symbol}/s`"
      :scale="unit.perM"
      required
    />
  </p>
</template>
