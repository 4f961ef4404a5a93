<script setup lang="ts">
import { order, state } from '../../topside/connection';
import JobProgress from '../JobProgress.vue';
</script>

<template>
  <JobProgress
    label="Building the coverage"
    :job="state.coverageRebuild"
    @cancel="order('corrections.cancel', { job: 'coverage' })"
  />
  <button
    v-if="state.coverageRebuild.phase !== 'running'"
    @click="order('corrections.rebuildCoverage', {})"
  >
    Build coverage
  </button>
</template>
