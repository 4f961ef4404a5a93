<script setup lang="ts">
import { computed, ref, useTemplateRef, watch, watchPostEffect } from 'vue';
import type { z } from 'zod';
import type { Site } from '../../electron/contract/site';
import { breach, enter, numberText, type Entry } from '../../electron/derived/number-entry';
import FormField from './FormField.vue';
import { revealMistake, revertCount } from './mistakes';

/** All but the first three are `NumberRules`. `fault` is a mistake that only the form can see. */
const props = defineProps<{
  label: string;
  isBare?: boolean;
  fault?: string;
  unit?: string;
  scale?: number;
  digits?: number;
  notation?: Site['notation'];
  required?: boolean;
  min?: number;
  max?: number;
  schema?: z.ZodType;
}>();
defineOptions({ inheritAttrs: false });
/** It is given only what has been understood, and is within the limits. */
const value = defineModel<number | undefined>({ required: true });

const groupsWithPoints = (1e6).toLocaleString().includes('.');
const rules = computed(() => ({ ...props, groupsWithPoints }));
const input = useTemplateRef<HTMLInputElement>('input');
/** Text that has not become the value, and why not, once it has been entered. */
const typed = ref<string>();
const refused = ref<Exclude<Entry, { kind: 'value' }>>();

const shown = computed(
  () => typed.value ?? (value.value === undefined ? '' : numberText(value.value, rules.value)),
);
const mistake = computed(() => {
  if (refused.value)
    return refused.value.kind === 'mistake' ? refused.value.text : 'Which do you mean?';
  if (typed.value !== undefined) return undefined;
  return (value.value === undefined ? undefined : breach(value.value, rules.value)) ?? props.fault;
});

function onInput(): void {
  typed.value = input.value?.value;
  if (enter(shown.value, rules.value).kind === 'value') refused.value = undefined;
}

function take(): void {
  if (typed.value === undefined) return;
  const entry = enter(typed.value, rules.value);
  if (entry.kind === 'value') accept(entry.value);
  else refused.value = entry;
  // Enter goes on to submit the form, before anything has been drawn again.
  input.value?.setCustomValidity(refused.value ? (mistake.value ?? '') : '');
}

function accept(taken: number | undefined): void {
  forget();
  value.value = taken;
}

function answer(taken: number): void {
  accept(taken);
  input.value?.focus();
}

function forget(): void {
  [typed.value, refused.value] = [undefined, undefined];
}

function onInvalid(event: Event): void {
  if (shown.value === '') refused.value = { kind: 'mistake', text: 'A number is needed.' };
  revealMistake(event);
}

watchPostEffect(() => input.value?.setCustomValidity(mistake.value ?? ''));
watch([value, () => props.scale, revertCount], () => {
  if (document.activeElement !== input.value) forget();
});
</script>

<template>
  <FormField :label :is-bare :mistake>
    <template #default="{ control }">
      <span class="number" :style="{ '--unit': `${unit?.trim().length ?? 0}ch` }">
        <input
          ref="input"
          type="text"
          autocomplete="off"
          spellcheck="false"
          :required
          :value="shown"
          v-bind="{ ...control, ...$attrs }"
          @input="onInput"
          @change="take"
          @blur="take"
          @keydown.enter.tab.capture="take"
          @invalid="onInvalid"
        />
        <span v-if="unit" class="unit quiet">{{ unit }}</span>
      </span>
    </template>
    <template v-if="refused?.kind === 'question'" #answers>
      <button
        v-for="choice in refused.choices"
        :key="choice.text"
        type="button"
        class="small"
        @click="answer(choice.value)"
      >
        {{ choice.text }}
      </button>
    </template>
  </FormField>
</template>

<style scoped>
.number {
  position: relative;
  display: flex;
  align-items: center;
  min-width: 0;
}

.number input[type='text'] {
  flex: 1 1 auto;
  min-width: 0;
  padding-right: calc(var(--unit) + 0.8rem);
}

:where(.number) :where(input) {
  width: calc(5.4rem + var(--unit));
}

.unit {
  position: absolute;
  right: 0.55rem;
  pointer-events: none;
}
</style>
