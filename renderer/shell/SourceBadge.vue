<script setup lang="ts">
import { computed } from 'vue';
import { isConnected, state } from '../station/station';

const badge = computed((): { word: string; detail: string; tone: string } => {
  const { source } = state;
  if (!isConnected.value) return { word: 'No station', detail: '', tone: 'danger' };
  switch (source.kind) {
    case 'simulated':
      return { word: 'Simulated', detail: 'No real vehicle', tone: 'info' };
    case 'log':
      return { word: 'Replay', detail: `${source.name} (${source.format})`, tone: 'warning' };
    case 'none':
      return { word: 'Idle', detail: '', tone: 'quiet' };
  }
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
