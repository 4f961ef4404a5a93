<script setup lang="ts">
import { computed } from 'vue';
import { clockText } from '../../electron/derived/units';
import { openFinding } from '../findings/selection';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import JobProgress from '../shell/JobProgress.vue';
import { order, state } from '../topside/connection';
import { useInspection } from '../topside/inspection';
import { events, overview } from './events';

const { isOwn } = useInspection();
const home = computed(() =>
  state.replay.kind === 'recording' ? state.replay.inspection : undefined,
);
</script>

<template>
  <InstrumentPanel class="compact" title="Events">
    <div class="stack fill">
      <p v-if="home === undefined" class="quiet">
        Findings can be marked only in a recording that is in an inspection.
      </p>
      <template v-else-if="!isOwn">
        <p class="quiet">
          This recording is of {{ home }}. Open that to see and mark its findings. Dives still go to
          {{ state.nextDive.inspection }}.
        </p>
        <button
          :disabled="state.dive.kind !== 'none'"
          @click="order('inspection.view', { name: home })"
        >
          {{ state.dive.kind === 'none' ? 'Open its inspection' : 'End the dive first' }}
        </button>
      </template>
      <JobProgress
        label="Reading the recording"
        :job="state.overview"
        @cancel="order('review.cancel', { job: 'overview' })"
      />
      <p v-if="state.overview.phase === 'idle'" class="quiet">
        Open the recording again to list its events.
      </p>
      <p v-if="overview?.damaged" class="warning">
        ▲ {{ overview.damaged }} damaged parts of the file were skipped.
      </p>
      <p v-if="overview && events.length === 0" class="quiet">
        This dive had no alarms or changes of mode. Click the timeline to move through it.
      </p>
      <ol>
        <li v-for="({ timeS, mark, tone, text, finding }, i) in events" :key="i" class="field">
          <button class="entry plain" @click="order('review.seek', { timeS })">
            <span class="quiet">{{ clockText(timeS) }}</span>
            <strong :class="tone">{{ mark }}</strong>
            <span>{{ text }}</span>
          </button>
          <button v-if="finding" :aria-label="`Edit ${mark}`" @click="openFinding(finding)">
            Edit
          </button>
        </li>
      </ol>
    </div>
  </InstrumentPanel>
</template>

<style scoped>
ol {
  margin: 0 0 0 -0.5rem;
  padding: 0;
}

button.entry {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(2.4rem, auto) minmax(1.4rem, auto) 1fr;
  align-items: baseline;
  gap: 0.4rem;
  padding-block: 0.15rem;
}
</style>
