<script setup lang="ts">
import { computed, ref } from 'vue';
import { clockText } from '../../electron/derived/units';
import { order } from '../topside/connection';
import { useDive } from '../topside/streams';
import { events, overview } from './events';

const { durationS } = defineProps<{ durationS: number }>();

const dive = useDive();
/** While the pointer holds the handle, the replay's own clock must not move it. */
const heldS = ref<number>();

/** The dive's depth, hanging from the top of a unit square. */
const profile = computed(() => {
  const depths = overview.value?.depths ?? [];
  const deepestM = 1.15 * Math.max(1, ...depths.map(({ depthM }) => depthM));
  const points = depths.map(({ timeS, depthM }) => `${timeS / durationS},${depthM / deepestM}`);
  return `0,0 ${points.join(' ')} 1,0`;
});

function seek({ target }: Event): void {
  heldS.value = (target as HTMLInputElement).valueAsNumber;
  order('review.seek', { timeS: heldS.value });
}
</script>

<template>
  <div class="track">
    <svg class="fill" viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
      <polygon :points="profile" />
    </svg>
    <span
      v-for="({ timeS, mark, tone, finding }, i) in events"
      :key="i"
      :class="finding ? 'finding' : tone"
      aria-hidden="true"
      :style="{ left: `${(100 * timeS) / durationS}%` }"
    >
      {{ mark }}
    </span>
    <input
      class="fill"
      type="range"
      aria-label="Time"
      :aria-valuetext="clockText(dive.nowS)"
      min="0"
      :max="durationS"
      step="any"
      :value="heldS ?? dive.nowS"
      @input="seek"
      @change="heldS = undefined"
    />
  </div>
</template>

<style scoped>
.track {
  position: relative;
  flex: 1;
  min-height: 2.6rem;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--control-radius);
  background: var(--sunken);
}

polygon {
  fill: var(--water);
  fill-opacity: 0.25;
  stroke: var(--water);
  vector-effect: non-scaling-stroke;
}

span {
  position: absolute;
  bottom: 0;
  font-size: 0.8rem;
  translate: -50%;
}

.finding {
  top: 0.2rem;
  bottom: auto;
  padding-inline: 0.3rem;
  border-radius: 0.25rem;
  background: var(--text);
  color: var(--panel);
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
  height: 4rem;
  appearance: none;
  background: var(--text);
}
</style>
