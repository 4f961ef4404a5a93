<script setup lang="ts">
import { order, state } from '../topside/connection';
import { isArmed } from './input/actions';
</script>

<template>
  <button
    v-if="state.dive.kind !== 'none'"
    :disabled="isArmed && state.devices.every(({ phase }) => phase === 'up')"
    @click="order('dive.end', {})"
  >
    End dive
  </button>
</template>
