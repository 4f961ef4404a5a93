<script setup lang="ts">
import { ACTIONS, isArmed } from './input/actions';
</script>

<template>
  <button v-if="isArmed" aria-keyshortcuts="Escape" @click="ACTIONS.disarm">
    Disarm <kbd aria-hidden="true">Esc</kbd>
  </button>
</template>

<style scoped>
button {
  padding-inline: 0.9rem;
  border-color: var(--danger);
  background: var(--danger);
  color: var(--on-state);
  font-weight: 750;
}
</style>
