<script setup lang="ts">
import { ACTIONS, isArmed } from './input/actions';
</script>

<template>
  <button v-if="isArmed" title="Or press Esc" @click="ACTIONS.disarm">Disarm</button>
</template>

<style scoped>
button {
  padding-inline: 1.6rem;
  border-color: var(--danger);
  background: var(--danger);
  color: var(--on-state);
  font-weight: 750;
}
</style>
