<script setup lang="ts">
import { computed } from 'vue';
import ImportTab from '../footage/ImportTab.vue';
import DisarmButton from '../pilot/DisarmButton.vue';
import EndDiveButton from '../pilot/EndDiveButton.vue';
import OpenLogButton from '../review/OpenLogButton.vue';
import { order, state } from '../topside/connection';
import IconButton from './IconButton.vue';
import RecorderLight from './RecorderLight.vue';
import { screen, SCREEN_NAMES } from './screens';
import SourceBadge from './SourceBadge.vue';

const isDark = computed(() => state.preferences.theme === 'dark');
</script>

<template>
  <header class="row">
    <h1 class="field"><img src="../../assets/icon.svg" alt="" />Forebay</h1>
    <nav class="tabs" aria-label="Screens">
      <button
        v-for="name in SCREEN_NAMES"
        :key="name"
        :aria-pressed="screen === name"
        @click="screen = name"
      >
        {{ name }}
      </button>
      <ImportTab />
    </nav>
    <SourceBadge class="spacer" />
    <RecorderLight v-if="state.recorder" :recorder="state.recorder" />
    <!-- What comes and goes is furthest in, so that the rest keep their places. -->
    <div class="field">
      <DisarmButton />
      <EndDiveButton />
      <OpenLogButton />
      <IconButton
        :icon="isDark ? 'sun' : 'moon'"
        :label="isDark ? 'Light theme' : 'Dark theme'"
        @click="order('setup.preferences', { theme: isDark ? 'light' : 'dark' })"
      />
    </div>
  </header>
</template>

<style scoped>
header {
  flex: none;
  height: 2.4rem;
}

h1 {
  font-size: 1.15rem;
  letter-spacing: -0.01em;
}

img {
  width: 1.9rem;
}

nav {
  align-self: stretch;
}
</style>
