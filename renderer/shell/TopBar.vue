<script setup lang="ts">
import DisarmButton from '../pilot/DisarmButton.vue';
import OpenLogButton from '../review/OpenLogButton.vue';
import { order, state } from '../topside/connection';
import DiveDestination from './DiveDestination.vue';
import RecorderLight from './RecorderLight.vue';
import { screen, SCREEN_NAMES } from './screens';
import SourceBadge from './SourceBadge.vue';

function swapTheme(): void {
  order('setup.preferences', { theme: state.preferences.theme === 'dark' ? 'light' : 'dark' });
}
</script>

<template>
  <header class="row">
    <h1>Forebay</h1>
    <nav class="segments">
      <button
        v-for="name in SCREEN_NAMES"
        :key="name"
        :aria-pressed="screen === name"
        @click="screen = name"
      >
        {{ name }}
      </button>
    </nav>
    <SourceBadge />
    <span class="spacer" />
    <DisarmButton />
    <DiveDestination />
    <RecorderLight v-if="state.recorder" :recorder="state.recorder" />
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
