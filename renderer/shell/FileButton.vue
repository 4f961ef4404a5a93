<script setup lang="ts">
import { useTemplateRef } from 'vue';

defineProps<{ label: string; isMultiple?: boolean; isDisabled?: boolean }>();
defineOptions({ inheritAttrs: false });
const emit = defineEmits<{ chosen: [files: File[]] }>();
const chooser = useTemplateRef<HTMLInputElement>('chooser');

function onChosen(): void {
  if (!chooser.value?.files?.length) return;
  emit('chosen', [...chooser.value.files]);
  // So that choosing the same file again counts as a change.
  chooser.value.value = '';
}
</script>

<template>
  <button type="button" v-bind="$attrs" :disabled="isDisabled" @click="chooser?.click()">
    {{ label }}
  </button>
  <input
    ref="chooser"
    type="file"
    :multiple="isMultiple"
    :data-for="label"
    hidden
    @change="onChosen"
  />
</template>
