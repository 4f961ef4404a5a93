<script setup lang="ts">
import { computed } from 'vue';
import { isMosaicOutOfDate } from '../../../electron/derived/corrections';
import JobProgress from '../../shell/JobProgress.vue';
import { order, state } from '../../topside/connection';

const trouble = computed(() => {
  if (!state.mosaic) return 'There is no mosaic yet';
  return isMosaicOutOfDate(state.inspection, state.mosaic) ? 'The mosaic is out of date' : '';
});
</script>

<template>
  <template v-if="trouble">
    <p v-if="state.making.mosaic.phase !== 'running'" class="row">
      <span class="warning spacer">▲ {{ trouble }}, so the face would be bare.</span>
      <button @click="order('report.buildMosaic', {})">Build it</button>
    </p>
    <JobProgress
      label="Building the mosaic"
      :job="state.making.mosaic"
      @cancel="order('report.cancel', { job: 'mosaic' })"
    />
  </template>
</template>
