<script setup lang="ts">
import { computed } from 'vue';
import type { RecorderState } from '../../electron/contract/state';
import { bytesText, clockText } from '../../electron/derived/units';
import { isConnected } from '../topside/connection';
import { streams } from '../topside/streams';

const { recorder } = defineProps<{ recorder: RecorderState }>();

const isOn = computed(() => recorder.isWriting && isConnected.value);
const clock = computed(() => clockText(streams.live.value.nowS));
const left = computed(() => {
  if (recorder.freeS === null) return '';
  const minutes = Math.floor(recorder.freeS / 60);
  return ` · ${minutes < 120 ? `${minutes} min` : `${Math.floor(minutes / 60)} h`} left`;
});
</script>

<template>
  <p role="status" aria-live="off" aria-label="Recorder" :title="recorder.path">
    <strong v-if="isOn"><span class="good">● REC</span> {{ clock }}</strong>
    <strong v-else class="danger">✕ NOT RECORDING</strong>
    <small class="quiet">{{ bytesText(recorder.writtenBytes) }}{{ left }}</small>
  </p>
</template>

<style scoped>
p {
  display: grid;
  line-height: 1.15;
  text-align: right;
  white-space: nowrap;
}
</style>
