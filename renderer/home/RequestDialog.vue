<script setup lang="ts">
import { computed, onMounted, reactive, ref, useId, useTemplateRef } from 'vue';
import { inspectionNameSchema } from '../../electron/contract/inspection';
import { poolLevelFault } from '../../electron/derived/site-limits';
import { bytesText } from '../../electron/derived/units';
import ChoiceField from '../shell/ChoiceField.vue';
import LengthField from '../shell/LengthField.vue';
import TextField from '../shell/TextField.vue';
import { state, unit } from '../topside/connection';
import { isTaken } from './listing';
import { carryOut, firstAnswers, WORDS, type Request } from './requests';

const { request } = defineProps<{ request: Request }>();

const titleId = useId();
const dialog = useTemplateRef<HTMLDialogElement>('dialog');
const answers = reactive(firstAnswers(request));
const isBusy = ref(false);
const refusal = ref('');

const described = computed(() => (state.library ?? []).filter(({ site }) => site));
const sites = computed(() => [
  ['', 'Describe it later'] as const,
  ...described.value
    .filter(({ isSimulated }) => !isSimulated)
    .map(({ name, site }) => [name, `${site?.name}, as in ${name}`] as const),
]);
const site = computed(() => described.value.find(({ name }) => name === answers.like)?.site);
const nameFault = computed(() => {
  const own = request.kind === 'rename' ? request.of.name : undefined;
  const others = state.inspections.filter((name) => name !== own);
  return !isBusy.value && isTaken(answers.name, others) ? 'Another has this name.' : undefined;
});

onMounted(() => {
  dialog.value?.showModal();
  dialog.value?.querySelector('input')?.select();
});

function submit(): void {
  if (isBusy.value) return;
  isBusy.value = true;
  carryOut(request, answers).then(
    () => dialog.value?.close(),
    (error: unknown) => ([refusal.value, isBusy.value] = [(error as Error).message, false]),
  );
}
</script>

<template>
  <dialog ref="dialog" class="surface" :aria-labelledby="titleId">
    <form class="fields" @submit.prevent="submit" @input="refusal = ''">
      <h2 :id="titleId" class="headline">{{ WORDS[request.kind].title }}</h2>
      <p v-if="request.kind === 'delete'">
        <strong>{{ request.of.name }}</strong> goes to this computer’s trash, with its dives,
        findings and reports: {{ bytesText(request.of.sizeBytes) }} in all. You can restore it from
        there.
      </p>
      <TextField
        v-else
        v-model="answers.name"
        label="Name"
        maxlength="80"
        required
        :schema="inspectionNameSchema"
        :fault="nameFault"
      />
      <ChoiceField
        v-if="request.kind === 'new' && sites.length > 1"
        v-model="answers.like"
        label="Dam"
        :choices="sites"
      />
      <LengthField
        v-if="site"
        v-model="answers.poolLevelM"
        label="Its pool level"
        placeholder="or give it when you connect"
        :fault="poolLevelFault(site, answers.poolLevelM, unit)"
      />
      <p v-if="request.kind === 'duplicate'" class="quiet">
        It takes the site, the survey and the report’s headings from {{ request.of.name }}, and is
        compared with it. It starts with nothing seen and nothing found.
      </p>
      <p v-if="refusal" class="warning" role="alert">▲ {{ refusal }}</p>
      <p class="field">
        <progress v-if="isBusy" aria-label="Working" />
        <span class="spacer" />
        <button type="button" @click="dialog?.close()">Cancel</button>
        <button class="primary">{{ WORDS[request.kind].verb }}</button>
      </p>
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  width: 30rem;
  padding: 1.2rem 1.3rem;
  border-color: var(--edge);
  box-shadow: var(--shadow);
  color: inherit;
  overflow-wrap: anywhere;
}

dialog::backdrop {
  background: #05080c99;
}

form {
  --columns: 1;

  gap: 0.9rem;
}
</style>
