<script setup lang="ts">
import { computed } from 'vue';
import { choicesSchema, type Draft } from '../../electron/contract/footage';
import { inspectionNameSchema } from '../../electron/contract/inspection';
import { originAmong } from '../../electron/derived/footage-parts';
import { leftOutText, videoNotes } from '../../electron/derived/footage-text';
import { degrees } from '../../electron/geometry/plane';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import JobProgress from '../shell/JobProgress.vue';
import LengthField from '../shell/LengthField.vue';
import TextField from '../shell/TextField.vue';
import { order, state } from '../topside/connection';
import { finish, form, isBusy, isDraftStale } from './importing';
import PartCard from './PartCard.vue';

const { draft } = defineProps<{ draft: Draft }>();

const hasScale = computed(() =>
  draft.parts.map(
    ({ scale }, i) =>
      scale !== 'unknown' || (form.parts[i].length ?? form.parts[i].standOffM) !== undefined,
  ),
);
const origin = computed(() => originAmong(draft.parts, hasScale.value));
const isNameTaken = computed(() =>
  state.inspections.some((name) => name.toLowerCase() === form.name.trim().toLowerCase()),
);
</script>

<template>
  <InstrumentPanel title="Face">
    <form id="parts" class="stack fill" @submit.prevent="finish">
      <p>
        {{ leftOutText(draft) }}.
        <template v-if="draft.lens === 'fitted' && draft.parts.length > 0">
          The lens that fits it is {{ degrees(draft.viewRad).toFixed(0) }}° wide.
        </template>
      </p>
      <p v-for="note in [...videoNotes(draft), ...draft.warnings]" :key="note" class="warning">
        ▲ {{ note }}.
      </p>
      <PartCard
        v-for="(part, index) in draft.parts"
        :key="part.spansS.join()"
        v-model="form.parts[index]"
        :part
        :index
        :has-scale="hasScale[index]"
        :is-origin="index === origin"
      />
    </form>
    <template #footer>
      <footer class="fields">
        <TextField
          v-model="form.name"
          class="double"
          form="parts"
          label="Name of the inspection"
          required
          :schema="inspectionNameSchema"
          :fault="isNameTaken && !isBusy ? 'That name is taken.' : undefined"
        />
        <LengthField
          v-if="origin !== undefined && draft.parts[origin].hasDepth"
          v-model="form.poolLevelM"
          form="parts"
          label="Pool level, if known"
          :schema="choicesSchema.shape.poolLevelM"
        />
        <JobProgress
          v-if="state.footage.task === 'writing'"
          label="Making the inspection"
          :job="state.footage.job"
          @cancel="order('footage.cancel', {})"
        />
        <button class="primary whole" form="parts" :disabled="isBusy || isDraftStale">
          Make inspection
        </button>
      </footer>
    </template>
  </InstrumentPanel>
</template>

<style scoped>
footer {
  padding: 0.6rem 0.7rem;
  border-top: 1px solid var(--line);
}

.warning {
  overflow-wrap: anywhere;
}
</style>
