<script setup lang="ts">
import { ref } from 'vue';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import { useAutosave } from '../topside/autosave';
import { ask } from '../topside/connection';
import AttentionPanel from './AttentionPanel.vue';
import DeliverablesPanel from './deliverables/DeliverablesPanel.vue';
import AssessmentPage from './pages/AssessmentPage.vue';
import ContentsPage from './pages/ContentsPage.vue';
import DetailsPage from './pages/DetailsPage.vue';
import IssuePage from './pages/IssuePage.vue';
import TemplatePage from './pages/TemplatePage.vue';
import { usePreview } from './preview';
import PreviewPanel from './PreviewPanel.vue';
import { reportText } from './report-text';

/** Each with the chapter that shows most of what is typed in it. */
const PAGES = {
  Details: '',
  Assessment: 'summary',
  Contents: '',
  Template: 'method',
  'Sign-off': 'sign-off',
  Deliverables: '',
};

const page = ref<keyof typeof PAGES>('Details');
const text = useAutosave(reportText, (report) => ask('report.edit', report));
const { address, edition } = usePreview(() => PAGES[page.value]);
</script>

<template>
  <main>
    <InstrumentPanel class="editor" title="Report" is-untitled>
      <template #tools>
        <nav class="tabs" aria-label="Report">
          <button
            v-for="(_, name) in PAGES"
            :key="name"
            :aria-pressed="page === name"
            @click="page = name"
          >
            {{ name }}
          </button>
        </nav>
      </template>
      <DetailsPage v-if="page === 'Details'" v-model="text" />
      <AssessmentPage v-else-if="page === 'Assessment'" v-model="text" />
      <ContentsPage v-else-if="page === 'Contents'" v-model="text" />
      <TemplatePage v-else-if="page === 'Template'" v-model="text" />
      <IssuePage v-else-if="page === 'Sign-off'" v-model="text" :edition />
      <DeliverablesPanel v-else class="fill" />
    </InstrumentPanel>
    <AttentionPanel :text />
    <PreviewPanel :address :edition />
  </main>
</template>

<style scoped>
main {
  grid-template: auto minmax(0, 1fr) / 41rem minmax(0, 1fr);
}

.editor {
  grid-row: span 2;
}

.editor :deep(.stack.fill) {
  gap: 0.7rem;
  padding-top: 0.6rem;
}
</style>
