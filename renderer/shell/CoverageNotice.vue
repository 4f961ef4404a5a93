<script setup lang="ts">
import { order, state } from '../topside/connection';
import JobProgress from './JobProgress.vue';
import NoticeBar from './NoticeBar.vue';
</script>

<template>
  <NoticeBar level="warning">
    <template v-if="state.coverageRebuild.phase === 'running'">
      Coverage is being built again from the recordings.
    </template>
    <template v-else>Coverage is incomplete until it is built again from the recordings.</template>
    <template #actions>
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
  </NoticeBar>
</template>
