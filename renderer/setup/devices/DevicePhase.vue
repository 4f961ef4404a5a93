<script setup lang="ts">
import type { DeviceHealth } from '../../../electron/contract/state';
import { isConnected } from '../../topside/connection';

defineProps<{ health: DeviceHealth }>();
</script>

<template>
  <strong v-if="!isConnected" class="danger">✕ Unknown</strong>
  <strong v-else-if="health.phase === 'up' && health.hasBottomLock === false" class="warning"
    >▲ No bottom lock</strong
  >
  <strong v-else-if="health.phase === 'up'" class="good"
    >● {{ Math.round(health.rateHz) }} Hz</strong
  >
  <strong v-else-if="health.phase === 'waiting'" class="quiet">○ Waiting</strong>
  <strong v-else class="danger">✕ Silent</strong>
</template>
