<script setup lang="ts">
import { computed } from 'vue';
import InstrumentGrid from '../instruments/InstrumentGrid.vue';
import { state } from '../topside/connection';
import { provideStream } from '../topside/streams';
import PlaybackBar from './PlaybackBar.vue';
import RecordingList from './RecordingList.vue';
import ReviewSide from './ReviewSide.vue';

provideStream('replay');
const recording = computed(() => (state.replay.kind === 'recording' ? state.replay : undefined));
</script>

<template>
  <main v-if="state.replay.kind === 'none'"><RecordingList /></main>
  <main v-else class="review" :class="{ 'with-side': recording }">
    <InstrumentGrid />
    <ReviewSide v-if="recording" :duration-s="recording.durationS" />
    <PlaybackBar v-if="state.playback" class="bar" :playback="state.playback" />
  </main>
</template>

<style scoped>
.review {
  grid-template-rows: minmax(0, 1fr) auto;
}

.bar {
  grid-column: 1 / -1;
}
</style>
