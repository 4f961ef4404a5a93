<script setup lang="ts">
import { computed } from 'vue';
import { labelOf } from '../../../electron/contract/finding';
import DockGroup from '../../shell/DockGroup.vue';
import { order } from '../../topside/connection';
import { useInspection } from '../../topside/inspection';
import { useStreamName } from '../../topside/streams';
import { findingsOn } from '../marked';
import FindingWords from './FindingWords.vue';

const stage = useStreamName();
const { isOwn } = useInspection();
const last = computed(() => findingsOn(stage).at(-1));
</script>

<template>
  <DockGroup title="Finding">
    <template #status>
      <strong role="status" aria-label="Last finding">{{
        last && `${labelOf(last)} marked`
      }}</strong>
    </template>
    <div class="controls">
      <button :disabled="!isOwn" @click="order('findings.mark', { stage })">
        Mark <span class="unseen">finding</span> <kbd aria-hidden="true">M</kbd>
      </button>
      <FindingWords :key="last?.number" :finding="last" />
    </div>
  </DockGroup>
</template>

<style scoped>
.controls {
  display: grid;
  grid-row: span 2;
  grid-template: 2rem 2rem / 6rem minmax(0, 1fr);
  gap: 0.25rem;
}
</style>
