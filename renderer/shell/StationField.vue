<script setup lang="ts">
import { computed } from 'vue';
import type { Site } from '../../electron/contract/site';
import { stationLimits } from '../../electron/derived/site-limits';
import { state } from '../topside/connection';
import LengthField from './LengthField.vue';

/** It is written as the site has it: that of the open inspection, unless another is given. */
const props = defineProps<{ label: string; site?: Site; isOnDam?: boolean }>();
const stationM = defineModel<number | undefined>({ required: true });

const dam = computed(() => props.site ?? state.inspection.site);
const limits = computed(() => (props.isOnDam && dam.value ? stationLimits(dam.value) : {}));
</script>

<template>
  <LengthField v-model="stationM" :label :notation="dam?.notation ?? 'plain'" v-bind="limits" />
</template>
