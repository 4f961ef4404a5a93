<script setup lang="ts">
import { clockText } from '../../electron/derived/units';
import JobProgress from '../shell/JobProgress.vue';
import { order, state } from '../topside/connection';
import { EVENT_MARKS } from './event-marks';
</script>

<template>
  <div class="stack fill">
    <JobProgress
      label="Reading the recording"
      :job="state.overview"
      @cancel="order('review.cancel', { job: 'overview' })"
    />
    <p v-if="state.overview.phase === 'idle'" class="quiet">
      Open the recording again to list its events.
    </p>
    <template v-if="state.overview.phase === 'done'">
      <p v-if="state.overview.result.damaged > 0" class="warning">
        ▲ {{ state.overview.result.damaged }} damaged parts of the file were skipped.
      </p>
      <p v-if="state.overview.result.events.length === 0" class="quiet">
        This dive had no alarms or changes of mode. Click the timeline to move through it.
      </p>
      <button
        v-for="({ timeS, level, text }, i) in state.overview.result.events"
        :key="i"
        class="entry"
        @click="order('review.seek', { timeS })"
      >
        <span :class="level">{{ EVENT_MARKS[level] }} {{ clockText(timeS) }}</span> {{ text }}
      </button>
    </template>
  </div>
</template>
