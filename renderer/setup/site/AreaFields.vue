<script setup lang="ts">
import { computed } from 'vue';
import { areaSchema, type Area, type Site } from '../../../electron/contract/site';
import LengthField from '../../shell/LengthField.vue';
import StationField from '../../shell/StationField.vue';
import { unit } from '../../topside/connection';
import { areaFaults } from './faults';

const { site, isOnDam } = defineProps<{ site?: Site; isOnDam?: boolean }>();
const area = defineModel<Area>({ required: true });

const { fromStationM: station, lowM: elevation } = areaSchema.shape;
const faults = computed(() => areaFaults(area.value, isOnDam ? site : undefined, unit.value));
</script>

<template>
  <StationField v-model="area.fromStationM" label="From station" required :site :schema="station" />
  <StationField
    v-model="area.toStationM"
    label="To station"
    required
    :site
    :schema="station"
    :fault="faults.station"
  />
  <LengthField v-model="area.lowM" label="From elevation" required :schema="elevation" />
  <LengthField
    v-model="area.highM"
    label="To elevation"
    required
    :schema="elevation"
    :fault="faults.elevation"
  />
</template>
