<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Edition } from '../../../electron/contract/revision';
import { barToIssue } from '../../../electron/derived/attention';
import { isImpossibleDate } from '../../../electron/derived/typed-date';
import JobProgress from '../../shell/JobProgress.vue';
import TextField from '../../shell/TextField.vue';
import { order, state } from '../../topside/connection';
import type { EditedText } from '../report-text';
import RevisionCard from './RevisionCard.vue';

const { edition } = defineProps<{ edition?: Edition }>();
const text = defineModel<EditedText>({ required: true });
const note = ref('');
const bar = computed(() => barToIssue(text.value));
const issued = computed(() => edition?.issued.toReversed() ?? []);

function issue(): void {
  order('report.issue', { note: note.value });
  note.value = '';
}
</script>

<template>
  <div class="stack fill">
    <div class="fields">
      <h3 class="caption">The engineer</h3>
      <TextField v-model="text.signOff.name" label="Signed by" maxlength="500" />
      <TextField v-model="text.signOff.role" label="Role" maxlength="500" />
      <TextField
        v-model="text.signOff.date"
        label="Date"
        placeholder="YYYY-MM-DD"
        maxlength="500"
        :fault="isImpossibleDate(text.signOff.date) ? 'There is no such date.' : undefined"
      />
      <h3 class="caption">Issue</h3>
      <p v-if="!edition" class="quiet">The revisions are read with the preview.</p>
      <p v-else-if="!edition.isDraft" class="quiet">
        Nothing has changed since revision {{ edition.number }}, so Export gives its files. Any edit
        starts the next draft.
      </p>
      <template v-else>
        <p class="quiet">
          Every page says DRAFT until the report is issued. Issuing freezes it in all five formats,
          and cannot be undone.
        </p>
        <TextField
          v-model="note"
          class="whole"
          label="Why it is issued"
          placeholder="First issue"
          maxlength="500"
        />
        <p v-if="state.making.issue.phase !== 'running'" class="row">
          <button class="primary" :disabled="bar !== undefined" @click="issue">
            Issue revision {{ edition.number }}
          </button>
          <span class="warning">{{ bar }}</span>
        </p>
      </template>
    </div>
    <JobProgress
      label="Issuing"
      :job="state.making.issue"
      @cancel="order('report.cancel', { job: 'issue' })"
    />
    <RevisionCard v-for="revision in issued" :key="revision.number" :revision />
  </div>
</template>

<style scoped>
.fields {
  --columns: 3;
}
</style>
