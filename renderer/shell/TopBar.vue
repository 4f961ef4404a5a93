<script setup lang="ts">
import OpenLogButton from '../logs/OpenLogButton.vue';
import { order, state } from '../station/station';
import SourceBadge from './SourceBadge.vue';

function swapTheme(): void {
  order('preferences.set', { theme: state.preferences.theme === 'dark' ? 'light' : 'dark' });
}
</script>

<template>
  <header class="row">
    <h1>Forebay</h1>
    <SourceBadge />
    <span class="spacer" />
    <button @click="order('source.simulate', { dam: 'arched' })">Simulate arch dam</button>
    <button @click="order('source.simulate', { dam: 'straight' })">Simulate straight dam</button>
    <OpenLogButton />
    <button @click="swapTheme">
      {{ state.preferences.theme === 'dark' ? 'Light' : 'Dark' }} theme
    </button>
  </header>
</template>

<style scoped>
h1 {
  padding-left: 0.4rem;
  font-size: 1.2rem;
}
</style>
