<script setup lang="ts">
import { computed } from 'vue';
import type { DiveSummary } from '../../electron/contract/library';
import { bytesText, lengthText } from '../../electron/derived/units';
import { screen } from '../shell/screens';
import { ask, showRefusal, unit } from '../topside/connection';
import { durationText, momentText } from './listing';
import ThumbnailPicture from './ThumbnailPicture.vue';

const { inspection, dive } = defineProps<{ inspection: string; dive: DiveSummary }>();

const when = computed(() => momentText(dive.startedMs));
const facts = computed(() => {
  const deepestM = dive.details?.deepestM;
  const depth = deepestM === undefined ? [] : [`${lengthText(deepestM, unit.value, 1)} deep`];
  return [durationText(dive.durationS), ...depth, bytesText(dive.sizeBytes)].join(' · ');
});

function replay(): void {
  ask('review.openRecording', { inspection, file: dive.file }).then(
    () => (screen.value = 'Review'),
    showRefusal,
  );
}
</script>

<template>
  <button class="dive plain" :title="dive.fault ?? dive.file" @click="replay">
    <ThumbnailPicture class="picture" :picture="dive.details?.picture" icon="play" />
    <strong class="clipped"><span class="unseen">Replay the dive of </span>{{ when }}</strong>
    <small v-if="dive.fault" class="warning clipped">▲ It cannot be read.</small>
    <small v-else class="quiet clipped">{{ facts }}</small>
  </button>
</template>

<style scoped>
button.dive {
  position: relative;
  display: grid;
  grid-template: 1fr 1fr / var(--picture, 6.5rem) minmax(0, 1fr);
  gap: 0.1rem 0.7rem;
  padding: 0.3rem;
  font-weight: inherit;
  text-align: left;
}

.picture {
  grid-row: span 2;
  border-radius: var(--control-radius);
}

strong {
  align-self: end;
  font-weight: 600;
}
</style>
