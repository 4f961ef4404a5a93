<script setup lang="ts">
import { degrees, radians } from '../../electron/contract/geometry';
import type { PlaybackState } from '../../electron/contract/state';
import ChoiceField from '../shell/ChoiceField.vue';
import { order } from '../station/station';

defineProps<{ playback: PlaybackState; lookRad: number }>();

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16].map((speed) => [speed, `${speed}×`] as const);
const LOOKS = [
  [0, 'Ahead'],
  [90, 'Starboard'],
  [180, 'Astern'],
  [-90, 'Port'],
] as const;
</script>

<template>
  <div class="row">
    <button v-if="playback.phase === 'ended'" @click="order('log.restart', { lookRad })">
      Replay
    </button>
    <button v-else @click="order('playback.set', { isPaused: playback.phase === 'playing' })">
      {{ playback.phase === 'playing' ? 'Pause' : 'Play' }}
    </button>
    <progress class="spacer" aria-label="Played" :value="playback.progress" />
    <span class="share">{{ Math.floor(100 * playback.progress) }} %</span>
    <ChoiceField
      label="Speed"
      :choices="SPEEDS"
      :model-value="playback.speed"
      @update:model-value="order('playback.set', { speed: $event })"
    />
    <ChoiceField
      label="Seek wall"
      :choices="LOOKS"
      :model-value="Math.round(degrees(lookRad))"
      @update:model-value="order('log.restart', { lookRad: radians($event) })"
    />
    <button @click="order('source.close', {})">Close log</button>
  </div>
</template>

<style scoped>
button:first-child {
  width: 5rem;
}

.share {
  width: 3.2rem;
  white-space: nowrap;
  text-align: right;
}
</style>
