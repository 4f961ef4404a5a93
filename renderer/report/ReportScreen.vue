<script setup lang="ts">
import { computed, onUnmounted, watch } from 'vue';
import { REPORT_FORMATS } from '../../electron/contract/report';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import JobProgress from '../shell/JobProgress.vue';
import { order, state } from '../topside/connection';
import DeliverablesPanel from './deliverables/DeliverablesPanel.vue';
import ExportButtons from './ExportButtons.vue';
import ReportForm from './ReportForm.vue';
import SampleOffer from './SampleOffer.vue';

/** The preview follows the form, once typing has stopped for this long. */
const SETTLE_MS = 1200;

const preview = computed(() => state.making.preview);
const warnings = computed(() => {
  const made = [state.making.export, preview.value].flatMap((job) =>
    job.phase === 'done' ? job.result.warnings : [],
  );
  return [...new Set(made)];
});

let timer: number | undefined;
watch(
  () => JSON.stringify([state.inspection.name, state.inspection.report]),
  (_, before) => {
    clearTimeout(timer);
    timer = setTimeout(order, before === undefined ? 0 : SETTLE_MS, 'report.preview', {});
  },
  { immediate: true },
);
onUnmounted(() => {
  clearTimeout(timer);
});
</script>

<template>
  <main>
    <ReportForm :key="state.inspection.name" />
    <InstrumentPanel title="Preview">
      <template #tools>
        <span class="quiet clipped spacer">{{ state.inspection.name }}</span>
        <SampleOffer v-if="state.findings.length === 0" />
        <ExportButtons :formats="REPORT_FORMATS" />
      </template>
      <iframe
        v-if="preview.phase === 'done'"
        class="fill"
        title="The report"
        sandbox=""
        :src="`${state.filesUrl}preview?${preview.result.serial}`"
      />
      <template v-if="preview.phase !== 'done'" #empty>
        <JobProgress
          label="Setting the preview"
          :job="preview"
          @cancel="order('report.cancel', { job: 'preview' })"
        />
        <button v-if="preview.phase !== 'running'" @click="order('report.preview', {})">
          Make the preview
        </button>
      </template>
      <template #footer>
        <div v-if="warnings.length > 0" class="stack warnings" role="alert">
          <p v-for="warning in warnings" :key="warning" class="warning">▲ {{ warning }}</p>
        </div>
      </template>
    </InstrumentPanel>
    <InstrumentPanel title="Deliverables"><DeliverablesPanel class="fill" /></InstrumentPanel>
  </main>
</template>

<style scoped>
main {
  grid-template-columns: 26rem minmax(0, 1fr) 28rem;
}

iframe {
  border: none;
  background: #ffffff;
}

.warnings {
  max-height: 6rem;
}
</style>
