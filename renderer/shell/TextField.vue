<script setup lang="ts">
import { computed, ref, useTemplateRef, watch, watchPostEffect } from 'vue';
import type { z } from 'zod';
import { sentence } from '../../electron/derived/number-entry';
import FormField from './FormField.vue';
import { revealMistake } from './mistakes';

/** With `rows` it takes several lines. `fault` is a mistake that only the form can see. */
const props = defineProps<{
  label: string;
  isBare?: boolean;
  rows?: number;
  required?: boolean;
  schema?: z.ZodType;
  fault?: string;
}>();
defineOptions({ inheritAttrs: false });
const text = defineModel<string>({ required: true });

const input = useTemplateRef<HTMLInputElement | HTMLTextAreaElement>('input');
/** An empty field is no mistake until its form has been sent. */
const isMissed = ref(false);
const wrong = computed(() => {
  if (text.value.trim() === '') return props.required ? 'This is needed.' : props.fault;
  const issue = props.schema?.safeParse(text.value).error?.issues.at(0);
  return issue ? sentence(issue.message) : props.fault;
});
const mistake = computed(() => (text.value !== '' || isMissed.value ? wrong.value : props.fault));

function onInvalid(event: Event): void {
  isMissed.value = true;
  revealMistake(event);
}

watch(text, () => (isMissed.value = false));
watchPostEffect(() => input.value?.setCustomValidity(wrong.value ?? ''));
</script>

<template>
  <FormField v-slot="{ control }" class="grows" :label :is-bare :mistake>
    <textarea
      v-if="rows"
      ref="input"
      v-model="text"
      :rows
      :required
      v-bind="{ ...control, ...$attrs }"
      @invalid="onInvalid"
    />
    <input
      v-else
      ref="input"
      v-model="text"
      type="text"
      :required
      v-bind="{ ...control, ...$attrs }"
      @invalid="onInvalid"
    />
  </FormField>
</template>

<style scoped>
input {
  min-width: 0;
}

textarea {
  resize: vertical;
}
</style>
