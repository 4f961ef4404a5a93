<script setup lang="ts">
import type { DeviceHealth } from '../../../electron/contract/state';
import DevicePhase from './DevicePhase.vue';

defineProps<{ health: DeviceHealth }>();

const isPrintable = (byte: number): boolean => byte >= 0x20 && byte < 0x7f;

/** As text where it is text, and otherwise in hexadecimal. */
function show(bytes: Uint8Array): string {
  if (bytes.length === 0) return 'nothing';
  const isText = bytes.every((byte) => isPrintable(byte) || byte === 0x0a || byte === 0x0d);
  return isText
    ? Array.from(bytes, (byte) => (isPrintable(byte) ? String.fromCharCode(byte) : '↵')).join('')
    : Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' ');
}
</script>

<template>
  <p class="row wrapping" role="status" :aria-label="`${health.name} health`">
    <slot />
    <DevicePhase :health />
    <span class="quiet">
      {{ health.ageS === null ? 'never heard' : `data ${health.ageS.toFixed(1)} s old` }} ·
      {{ health.errors }} garbled · {{ health.restarts }} restarts
    </span>
    <span class="danger">{{ health.advice }}</span>
  </p>
  <details v-if="health.traffic.in.length + health.traffic.out.length > 0">
    <summary>Raw traffic</summary>
    <code v-for="(bytes, way) in health.traffic" :key="way">{{ way }}: {{ show(bytes) }}</code>
  </details>
</template>

<style scoped>
code {
  display: block;
  min-height: 2.6em;
  overflow-wrap: anywhere;
}
</style>
