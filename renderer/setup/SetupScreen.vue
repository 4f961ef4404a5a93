<script setup lang="ts">
import type { Component } from 'vue';
import ChecksPage from './checks/ChecksPage.vue';
import ControlsPage from './controls/ControlsPage.vue';
import DevicesPage from './devices/DevicesPage.vue';
import LensPage from './lens/LensPage.vue';
import { SETUP_PAGES, setupPage } from './pages';
import NetworkPage from './network/NetworkPage.vue';
import SitePage from './site/SitePage.vue';

const PAGES: Record<typeof setupPage.value, Component> = {
  Devices: DevicesPage,
  Lens: LensPage,
  Checks: ChecksPage,
  Site: SitePage,
  Controls: ControlsPage,
  'Camera network': NetworkPage,
};
</script>

<template>
  <main>
    <nav class="tabs" aria-label="Set-up">
      <button
        v-for="name in SETUP_PAGES"
        :key="name"
        :aria-pressed="setupPage === name"
        @click="setupPage = name"
      >
        {{ name }}
      </button>
    </nav>
    <component :is="PAGES[setupPage]" />
  </main>
</template>

<style scoped>
main {
  grid-template-rows: auto minmax(0, 1fr);
}
</style>
