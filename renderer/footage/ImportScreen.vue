<script setup lang="ts">
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import { state } from '../topside/connection';
import ClockCard from './ClockCard.vue';
import FilesPanel from './FilesPanel.vue';
import PartsPanel from './PartsPanel.vue';
</script>

<template>
  <main class="import" :class="{ timed: state.footage.draft?.matches.length }">
    <FilesPanel />
    <template v-if="state.footage.draft">
      <InstrumentPanel v-if="state.footage.draft.matches.length > 0" title="Clocks">
        <div class="stack fill">
          <ClockCard
            v-for="(match, i) in state.footage.draft.matches"
            :key="match.name"
            :match
            :plots="state.footage.draft.plots[i]"
          />
        </div>
      </InstrumentPanel>
      <PartsPanel :draft="state.footage.draft" />
    </template>
    <InstrumentPanel v-else title="Face">
      <template #empty>
        <p class="headline">Turn any ROV's footage into a measured inspection</p>
        <ol>
          <li>Drop the video here, with its telemetry and a lens file if you have them.</li>
          <li>
            Press <em>Follow the face</em>. Forebay traces the picture, and matches the clocks.
          </li>
          <li>Check the match and the scale, and make the inspection.</li>
        </ol>
        <p>Your own files are copied, and never changed.</p>
      </template>
    </InstrumentPanel>
  </main>
</template>

<style scoped>
main.import {
  grid-template-columns: 22rem minmax(0, 1fr);
}

main.import.timed {
  grid-template-columns: 22rem minmax(0, 1fr) minmax(0, 1fr);
}

.headline {
  color: var(--text);
}

ol {
  margin: 0;
  line-height: 1.8;
  text-align: left;
}
</style>
