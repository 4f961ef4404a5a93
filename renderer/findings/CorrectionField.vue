<script setup lang="ts">
import { ref, watch } from 'vue';
import LengthField from '../shell/LengthField.vue';

const { valueM } = defineProps<{ label: string; valueM: number | undefined }>();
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
    <LengthField v-model="typedM" :label required />
    <button>Correct</button>
  </form>
</template>

<style scoped>
form :deep(label > :first-child) {
  width: 7rem;
}
</style>
