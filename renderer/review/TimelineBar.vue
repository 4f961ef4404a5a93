<script setup lang="ts">
import { computed, ref } from 'vue';
import { labelOf } from '../../electron/contract/finding';
import { clockText } from '../../electron/derived/units';
import { order, state } from '../topside/connection';
import { useDive } from '../topside/streams';
import { EVENT_MARKS } from './event-marks';
import { replayFindings } from './replay-findings';

const { durationS } = defineProps<{ durationS: number }>();

const dive = useDive();
/** While the pointer holds the handle, the replay's own clock must not move it. */
const heldS = ref<number>();
const overview = computed(() =>
  state.overview.phase === 'done' ? state.overview.result : undefined,
);

/** The dive's depth, hanging from the top of a unit square. */
const profile = computed(() => {
  const depths = overview.value?.depths ?? [];
  const deepestM = Math.max(1, ...depths.map(({ depthM }) => depthM));
  const points = depths.map(({ timeS, depthM }) => `${timeS / durationS},${depthM / deepestM}`);
  return `0,0 ${points.join(' ')} 1,0`;
});

function seek({ target }: Event): void {
  heldS.value = (target as HTMLInputElement).valueAsNumber;
  order('review.seek', { timeS: heldS.value });
}
</script>

<template>
  <div class="row">
    <div class="track spacer">
      <svg class="fill" viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        <polygon :points="profile" />
      </svg>
      <span
        v-for="({ timeS, level }, i) in overview?.events"
        :key="i"
        class="event"
        :class="level"
        aria-hidden="true"
        :style="{ left: `${(100 * timeS) / durationS}%` }"
      >
        {{ EVENT_MARKS[level] }}
      </span>
      <span
        v-for="finding in replayFindings"
        :key="finding.number"
        class="event finding"
        aria-hidden="true"
        :style="{ left: `${(100 * finding.timeS) / durationS}%` }"
      >
        {{ labelOf(finding) }}
      </span>
      <input
        class="fill"
        type="range"
        aria-label="Time"
        min="0"
        :max="durationS"
        step="any"
        :value="heldS ?? dive.nowS"
        @input="seek"
        @change="heldS = undefined"
      />
    </div>
    <span role="timer" aria-label="Replay time">
      {{ clockText(dive.nowS) }}.{{ Math.floor(10 * dive.nowS + 1e-6) % 10 }} /
      {{ clockText(durationS) }}
    </span>
  </div>
</template>

<style scoped>
.track {
  position: relative;
  height: 2.4rem;
  border: 1px solid var(--line);
  background: var(--panel);
}

polygon {
  fill: var(--water);
  opacity: 0.35;
}

.event {
  position: absolute;
  bottom: 0;
  font-size: 0.8rem;
  translate: -50%;
}

.finding {
  top: 0;
  font-weight: 700;
}

.track input {
  width: 100%;
  margin: 0;
  appearance: none;
  background: none;
  cursor: pointer;
}

input::-webkit-slider-thumb {
  width: 3px;
  height: 2.4rem;
  appearance: none;
  background: var(--text);
}
</style>
