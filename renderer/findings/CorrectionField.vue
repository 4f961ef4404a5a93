<script setup lang="ts">
import { ref, watch } from 'vue';
import { poolLevelFault } from '../../electron/derived/site-limits';
import LengthField from '../shell/LengthField.vue';
import StationField from '../shell/StationField.vue';
import { state, unit } from '../topside/connection';

/** Of a fix's station, or else of a pool level. */
const { valueM } = defineProps<{
  label: string;
  isStation?: boolean;
  valueM: number | undefined;
}>();
const emit = defineEmits<{ correct: [valueM: number] }>();

const typedM = ref(valueM);
watch(
  () => valueM,
  () => (typedM.value = valueM),
);

function submit(): void {
  if (typedM.value !== undefined && typedM.value !== valueM) emit('correct', typedM.value);
}
</script>

<template>
  <form class="field" :aria-label="`Correct ${label}`" @submit.prevent="submit">
    <StationField v-if="isStation" v-model="typedM" :label required is-on-dam />
    <LengthField
      v-else
      v-model="typedM"
      :label
      required
      :fault="poolLevelFault(state.inspection.site, typedM, unit)"
    />
    <button>Correct</button>
  </form>
</template>

<style scoped>
form {
  align-items: start;
}

form :deep(label) {
  width: 7rem;
}
</style>
