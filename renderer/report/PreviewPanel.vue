<script setup lang="ts">
import { REPORT_FORMATS } from '../../electron/contract/report';
import type { Edition } from '../../electron/contract/revision';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import JobProgress from '../shell/JobProgress.vue';
import { order, state } from '../topside/connection';
import ExportButtons from './ExportButtons.vue';
import SampleOffer from './SampleOffer.vue';

defineProps<{ address?: string; edition?: Edition }>();
</script>

<template>
  <InstrumentPanel title="Preview">
    <template #tools>
      <span
        v-if="edition"
        class="chip"
        :class="edition.isDraft ? 'warning' : 'good'"
        role="status"
        aria-label="Revision"
      >
        {{ edition.words }}
      </span>
      <span class="quiet clipped spacer">
        {{ address && state.making.preview.phase === 'running' ? 'Updating…' : '' }}
      </span>
      <SampleOffer v-if="state.findings.length === 0" />
      <ExportButtons :formats="REPORT_FORMATS" />
    </template>
    <iframe
      v-if="address"
      :key="address"
      class="fill"
      title="The report"
      sandbox=""
      :src="address"
    />
    <template v-if="!address || state.making.preview.phase === 'failed'" #empty>
      <JobProgress
        label="Setting the preview"
        :job="state.making.preview"
        @cancel="order('report.cancel', { job: 'preview' })"
      />
      <button v-if="state.making.preview.phase !== 'running'" @click="order('report.preview', {})">
        Make the preview
      </button>
    </template>
  </InstrumentPanel>
</template>

<style scoped>
iframe {
  border: none;
  background: #ffffff;
}
</style>
