<script setup lang="ts">
import { computed } from 'vue';
import { isConnected, state } from '../station/station';
import { screen } from './screens';
import { diveBadge, inspectionBadge, NO_STATION, replayBadge } from './source-badge';

const badge = computed(() => {
  if (!isConnected.value) return NO_STATION;
  if (screen.value === 'Findings' || screen.value === 'Report') return inspectionBadge(state);
  return screen.value === 'Review' ? replayBadge(state) : diveBadge(state);
});
</script>

<template>
  <p class="row source" role="status" aria-label="Source">
    <strong :style="{ background: `var(--${badge.tone})` }">{{ badge.word }}</strong>
    <span class="quiet clipped" :title="badge.detail">{{ badge.detail }}</span>
  </p>
</template>

<style scoped>
.source {
  min-width: 0;
}

strong {
  padding: 0.3rem 0.7rem;
  border-radius: 0.3rem;
  color: var(--on-state);
  letter-spacing: 0.08em;
  text-transform: uppercase;
  white-space: nowrap;
}
</style>
