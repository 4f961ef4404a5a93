<script setup lang="ts">
import { computed } from 'vue';
import { isConnected, state } from '../topside/connection';
import { screen } from './screens';
import { benchBadge, diveBadge, inspectionBadge, NO_STATION, replayBadge } from './source-badge';

const BADGES = {
  Home: diveBadge,
  Pilot: diveBadge,
  Review: replayBadge,
  Findings: inspectionBadge,
  Report: inspectionBadge,
  Bench: benchBadge,
  'Set-up': diveBadge,
  Import: diveBadge,
};

const badge = computed(() => {
  if (!isConnected.value) return NO_STATION;
  return BADGES[screen.value](state);
});
</script>

<template>
  <p class="field source" role="status" aria-label="Source">
    <strong :style="{ background: `var(--${badge.tone})` }">{{ badge.word }}</strong>
    <span class="quiet clipped" :title="badge.detail">{{ badge.detail }}</span>
  </p>
</template>

<style scoped>
.source {
  min-width: 0;
}

strong {
  padding: 0.25rem 0.7rem;
  border-radius: 1rem;
  color: var(--on-state);
  font-size: 0.85rem;
  letter-spacing: 0.08em;
  text-transform: uppercase;
  white-space: nowrap;
}
</style>
