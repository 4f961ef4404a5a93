<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { USUAL_FINDING_TYPES, type Finding } from '../../../electron/contract/finding';
import ChoiceField from '../../shell/ChoiceField.vue';
import TextField from '../../shell/TextField.vue';
import { useAutosave } from '../../topside/autosave';
import { ask } from '../../topside/connection';
import { useKey } from '../input/use-key';

const { finding } = defineProps<{ finding?: Finding }>();

const words = useAutosave(
  () => ({ type: finding?.type ?? '', notes: finding?.notes ?? '' }),
  async (typed) => finding && ask('findings.edit', { number: finding.number, ...typed }),
);
const types = computed(() =>
  [...new Set(['', ...USUAL_FINDING_TYPES, words.value.type])].map(
    (type) => [type, type || 'Its type…'] as const,
  ),
);
const fields = useTemplateRef<HTMLElement>('fields');
useKey('KeyN', () => fields.value?.querySelector('input')?.focus());
</script>

<template>
  <fieldset ref="fields" :disabled="!finding">
    <ChoiceField v-model="words.type" label="Kind of finding" is-bare :choices="types" />
    <TextField v-model="words.notes" label="Short note" placeholder="A short note (N)" is-bare />
  </fieldset>
</template>

<style scoped>
fieldset {
  display: contents;
}

fieldset > :last-child {
  grid-column: span 2;
}
</style>
