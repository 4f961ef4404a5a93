<script setup lang="ts">
import { unit } from '../topside/connection';
import NumberField from './NumberField.vue';

defineProps<{ label: string }>();
const metres = defineModel<number | undefined>({ required: true });
</script>

<template>
  <NumberField
    v-model="metres"
    :label
    :unit="unit.symbol"
    :scale="unit.perM"
    :digits="unit.perM === 1 ? 3 : 2"
  />
</template>
