<script setup lang="ts">
import { computed } from 'vue';
import InstrumentGrid from '../instruments/layout/InstrumentGrid.vue';
import FindingControls from '../pilot/dock/FindingControls.vue';
import { state } from '../topside/connection';
import { provideStream } from '../topside/streams';
import EventsPanel from './EventsPanel.vue';
import PlaybackBar from './PlaybackBar.vue';
import RecordingList from './RecordingList.vue';
import RerunPanel from './RerunPanel.vue';

const PANELS = [
  { id: 'events', title: 'Events' },
  { id: 'rerun', title: 'Rerun' },
];

provideStream('replay');
const recording = computed(() => (state.replay.kind === 'recording' ? state.replay : undefined));
</script>

<template>
  <main v-if="state.replay.kind === 'none'"><RecordingList /></main>
  <main v-else class="column">
    <InstrumentGrid :extras="recording && PANELS">
      <template #events><EventsPanel /></template>
      <template #rerun><RerunPanel v-if="recording" :duration-s="recording.durationS" /></template>
    </InstrumentGrid>
    <div class="dock" :class="{ 'with-findings': recording }">
      <PlaybackBar v-if="state.playback" :playback="state.playback" />
      <FindingControls v-if="recording" />
    </div>
  </main>
</template>

<style scoped>
.dock {
  display: grid;
  gap: var(--gap);
}

.with-findings {
  grid-template-columns: minmax(0, 1fr) var(--side);
}
</style>
