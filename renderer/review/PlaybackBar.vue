<script setup lang="ts">
import type { PlaybackState } from '../../electron/contract/state';
import { degrees, radians } from '../../electron/geometry/plane';
import ChoiceField from '../shell/ChoiceField.vue';
import { order, state } from '../topside/connection';
import { useDive } from '../topside/streams';
import { LOOKS } from './looks';
import TimelineBar from './TimelineBar.vue';

const { playback } = defineProps<{ playback: PlaybackState }>();

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16].map((speed) => [speed, `${speed}×`] as const);
const VERBS = { playing: 'Pause', paused: 'Play', ended: 'Replay' } as const;
const STEP_S = 0.1;
const dive = useDive();

function playOrPause(): void {
  const { replay } = state;
  order('review.play', { isPaused: playback.phase === 'playing' });
  if (playback.phase !== 'ended') return;
  if (replay.kind === 'log') order('review.restartLog', { lookRad: replay.lookRad });
  else order('review.seek', { timeS: 0 });
}

function step(byS: number): void {
  order('review.play', { isPaused: true });
  order('review.seek', { timeS: dive.value.nowS + byS });
}
</script>

<template>
  <div class="row">
    <button class="verb" @click="playOrPause">{{ VERBS[playback.phase] }}</button>
    <template v-if="state.replay.kind === 'recording'">
      <span class="segments">
        <button aria-label="Step back" title="Back a tenth of a second" @click="step(-STEP_S)">
          ‹
        </button>
        <button aria-label="Step on" title="On a tenth of a second" @click="step(STEP_S)">›</button>
      </span>
      <TimelineBar class="spacer" :duration-s="state.replay.durationS" />
    </template>
    <template v-else-if="state.replay.kind === 'log'">
      <progress class="spacer" aria-label="Played" :value="playback.progress" />
      <span class="share">{{ Math.floor(100 * playback.progress) }} %</span>
      <ChoiceField
        label="Seek wall"
        :choices="LOOKS"
        :model-value="Math.round(degrees(state.replay.lookRad))"
        @update:model-value="order('review.restartLog', { lookRad: radians($event) })"
      />
    </template>
    <ChoiceField
      label="Speed"
      :choices="SPEEDS"
      :model-value="playback.speed"
      @update:model-value="order('review.play', { speed: $event })"
    />
    <button @click="order('review.close', {})">Close</button>
  </div>
</template>

<style scoped>
.verb {
  width: 5rem;
}

.share {
  width: 3.2rem;
  text-align: right;
  white-space: nowrap;
}
</style>
