<script setup lang="ts">
import { computed } from 'vue';
import type { RecorderState } from '../../electron/contract/state';
import { bytesText } from '../../electron/derived/units';
import { isConnected } from '../topside/connection';

const { recorder } = defineProps<{ recorder: RecorderState }>();

const isOn = computed(() => recorder.isWriting && isConnected.value);
const left = computed(() => {
  if (recorder.freeS === null) return '';
  const minutes = Math.floor(recorder.freeS / 60);
  return ` · ${minutes < 120 ? `${minutes} min` : `${Math.floor(minutes / 60)} h`} left`;
});
</script>

<template>
  <p class="field" role="status" aria-label="Recorder" :title="recorder.path">
    <strong :class="{ off: !isOn }">{{ isOn ? '● REC' : '✕ NOT RECORDING' }}</strong>
    <span class="quiet">{{ bytesText(recorder.writtenBytes) }}{{ left }}</span>
  </p>
</template>

<style scoped>
strong {
  color: var(--good);
}

.off {
  color: var(--danger);
}
</style>
