<script setup lang="ts">
import type { PlaybackState } from '../../electron/contract/state';
import { clockText } from '../../electron/derived/units';
import { degrees, radians } from '../../electron/geometry/plane';
import ChoiceField from '../shell/ChoiceField.vue';
import IconButton from '../shell/IconButton.vue';
import LineIcon from '../shell/LineIcon.vue';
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
  <section class="surface" aria-label="Playback">
    <TimelineBar v-if="state.replay.kind === 'recording'" :duration-s="state.replay.durationS" />
    <div class="row">
      <button class="verb field primary" @click="playOrPause">
        <LineIcon :name="playback.phase === 'playing' ? 'pause' : 'play'" />
        {{ VERBS[playback.phase] }}
      </button>
      <template v-if="state.replay.kind === 'recording'">
        <span class="segments">
          <IconButton icon="left" label="Step back" @click="step(-STEP_S)" />
          <IconButton icon="right" label="Step on" @click="step(STEP_S)" />
        </span>
        <span class="spacer quiet" role="timer" aria-label="Replay time">
          <strong>{{ clockText(dive.nowS) }}.{{ Math.floor(10 * dive.nowS + 1e-6) % 10 }}</strong>
          / {{ clockText(state.replay.durationS) }}
        </span>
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
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex-direction: column;
  gap: 0.35rem;
  padding: 0.45rem 0.5rem;
}

.verb {
  justify-content: center;
  width: 6.4rem;
}

strong {
  color: var(--text);
  font-size: 1.3rem;
  font-weight: 620;
}

.share {
  width: 3.2rem;
  text-align: right;
  white-space: nowrap;
}
</style>
