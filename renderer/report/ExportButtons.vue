<script setup lang="ts">
import type { ExportFormat } from '../../electron/contract/report';
import JobProgress from '../shell/JobProgress.vue';
import { order, state } from '../topside/connection';
import { exportAs } from './exporting';

defineProps<{ formats: readonly ExportFormat[] }>();
</script>

<template>
  <JobProgress
    label="Exporting"
    :job="state.making.export"
    @cancel="order('report.cancel', { job: 'export' })"
  />
  <span v-if="state.making.export.phase !== 'running'" class="field">
    <span class="quiet">Export</span>
    <button v-for="format in formats" :key="format" @click="exportAs(format)">
      {{ format.toUpperCase() }}
    </button>
  </span>
</template>
