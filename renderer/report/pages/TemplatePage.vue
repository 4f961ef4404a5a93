<script setup lang="ts">
import { ref } from 'vue';
import { inspectionNameSchema } from '../../../electron/contract/inspection';
import TextField from '../../shell/TextField.vue';
import { ask, showRefusal } from '../../topside/connection';
import type { EditedText } from '../report-text';
import ProseField from './ProseField.vue';

const text = defineModel<EditedText>({ required: true });
const names = ref<string[]>([]);
const typed = ref('');
const outcome = ref('');
/** Neither applying nor deleting can be undone, so each is asked twice. */
const asked = ref<{ name: string; verb: 'Apply' | 'Delete' }>();

function listAfter(work: Promise<unknown>, words = ''): void {
  asked.value = undefined;
  work
    .then(async () => {
      names.value = await ask('report.templates', {});
      outcome.value = words;
    })
    .catch(showRefusal);
}

function save(): void {
  const name = typed.value.trim();
  listAfter(ask('report.saveTemplate', { name }), `${name} is saved.`);
  typed.value = '';
}

function carryOut({ name, verb }: NonNullable<typeof asked.value>): void {
  if (verb === 'Apply') listAfter(ask('report.applyTemplate', { name }), `${name} is applied.`);
  else listAfter(ask('report.deleteTemplate', { name }), `${name} is deleted.`);
}

listAfter(Promise.resolve());
</script>

<template>
  <div class="stack fill">
    <ProseField
      v-model="text.scope"
      label="Scope"
      hint="What your firm was asked to do. It opens the method."
    />
    <ProseField
      v-model="text.terms"
      label="Terms"
      hint="Your firm's terms and limitations. They stand above the signature."
    />
    <h3 class="caption">Templates</h3>
    <p class="quiet">
      A template keeps this wording, with the title, contractor, logo, units, sections, grades and
      who signs.
    </p>
    <p v-for="name in names" :key="name" class="row">
      <template v-if="asked?.name === name">
        <span class="spacer">
          {{ asked.verb === 'Apply' ? `Replace all of those with ${name}?` : `Delete ${name}?` }}
        </span>
        <button class="small primary" @click="carryOut(asked)">{{ asked.verb }}</button>
        <button class="small" @click="asked = undefined">Keep</button>
      </template>
      <template v-else>
        <span class="spacer clipped">{{ name }}</span>
        <button
          v-for="verb in ['Apply', 'Delete'] as const"
          :key="verb"
          class="small"
          :aria-label="`${verb} ${name}`"
          @click="asked = { name, verb }"
        >
          {{ verb }}…
        </button>
      </template>
    </p>
    <form class="row" @submit.prevent="save">
      <TextField v-model="typed" label="Template name" required :schema="inspectionNameSchema" />
      <button>{{ names.includes(typed.trim()) ? 'Replace template' : 'Save template' }}</button>
      <span class="good clipped" role="status">{{ outcome }}</span>
    </form>
  </div>
</template>
