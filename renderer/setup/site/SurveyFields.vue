<script setup lang="ts">
import { computed } from 'vue';
import { surveySchema, type Site, type Survey } from '../../../electron/contract/site';
import { degrees } from '../../../electron/geometry/plane';
import LengthField from '../../shell/LengthField.vue';
import NumberField from '../../shell/NumberField.vue';
import { unit } from '../../topside/connection';
import AreaFields from './AreaFields.vue';

defineProps<{ site?: Site }>();
const survey = defineModel<Survey>({ required: true });

const { shape } = surveySchema;
const speed = computed(() => ({ unit: `${unit.value.symbol}/s`, scale: unit.value.perM }));
</script>

<template>
  <div class="fields"><AreaFields v-model="survey.area" :site is-on-dam /></div>
  <div class="fields rules">
    <h3 class="caption">It is flown at</h3>
    <h3 class="caption">The face counts as seen</h3>
    <LengthField v-model="survey.standOffM" label="Stand-off" required :schema="shape.standOffM" />
    <NumberField
      v-model="survey.overlap"
      label="Overlap"
      unit="%"
      required
      :scale="100"
      :schema="shape.overlap"
    />
    <NumberField
      v-model="survey.speedMps"
      label="Speed"
      required
      v-bind="speed"
      :schema="shape.speedMps"
    />
    <LengthField v-model="survey.maxRangeM" label="Within" required :schema="shape.maxRangeM" />
    <NumberField
      v-model="survey.maxIncidenceRad"
      label="Off square, up to"
      unit="°"
      required
      :scale="degrees(1)"
      :schema="shape.maxIncidenceRad"
    />
    <NumberField
      v-model="survey.maxSpeedMps"
      label="No faster than"
      required
      v-bind="speed"
      :schema="shape.maxSpeedMps"
    />
  </div>
</template>

<style scoped>
.rules {
  --columns: 6;

  row-gap: 0.3rem;
}

.rules > h3 {
  grid-column: span 3;
}
</style>
