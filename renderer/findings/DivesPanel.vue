<script setup lang="ts">
import { computed, watch } from 'vue';
import { useLibrary } from '../home/library';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import JobProgress from '../shell/JobProgress.vue';
import { order, state } from '../topside/connection';
import DiveCard from './DiveCard.vue';

useLibrary();
const dives = computed(() => state.inspection.dives ?? []);
const faults = computed(() => (state.diveReading.phase === 'done' ? state.diveReading.result : []));

watch(
  () => state.inspection.name,
  () => {
    order('corrections.readDives', {});
  },
  { immediate: true },
);
</script>

<template>
  <InstrumentPanel title="Dives">
    <template #tools>
      <span class="quiet clipped spacer">
        Correct a pool level or a fix, and the findings, coverage and mosaic follow.
      </span>
      <JobProgress
        label="Reading the recordings"
        :job="state.diveReading"
        @cancel="order('corrections.cancel', { job: 'reading' })"
      />
    </template>
    <div class="stack fill">
      <p v-for="fault in faults" :key="fault" class="warning">▲ {{ fault }}</p>
      <DiveCard v-for="record in dives" :key="record.recording" :record />
      <p v-if="dives.length === 0 && state.diveReading.phase === 'done'" class="quiet">
        Each dive of this inspection will be listed here, with its pool level and its fixes.
      </p>
    </div>
  </InstrumentPanel>
</template>
