<script setup lang="ts">
import type { Component, Ref } from 'vue';
import ChoiceField from '../shell/ChoiceField.vue';
import { order, state } from '../topside/connection';
import ChecksPage from './checks/ChecksPage.vue';
import ControlsPage from './controls/ControlsPage.vue';
import { controlsDraft } from './controls/draft';
import DevicesPage from './devices/DevicesPage.vue';
import { isEdited as areDevicesEdited } from './devices/drafts';
import LensPage from './lens/LensPage.vue';
import NetworkPage from './network/NetworkPage.vue';
import { SETUP_PAGES, setupPage, type SetupPage } from './pages';
import { siteDraft } from './site/draft';
import SitePage from './site/SitePage.vue';

const PAGES: Record<SetupPage, Component> = {
  Devices: DevicesPage,
  Lens: LensPage,
  Checks: ChecksPage,
  Site: SitePage,
  Controls: ControlsPage,
  'Camera network': NetworkPage,
};
const EDITED: Partial<Record<SetupPage, Readonly<Ref<boolean>>>> = {
  Devices: areDevicesEdited,
  Site: siteDraft.isEdited,
  Controls: controlsDraft.isEdited,
};
const UNITS = [
  ['metric', 'Metric'],
  ['us', 'US'],
] as const;
</script>

<template>
  <main>
    <div class="row bar surface">
      <nav class="tabs spacer" aria-label="Set-up">
        <button
          v-for="name in SETUP_PAGES"
          :key="name"
          :class="{ edited: EDITED[name]?.value }"
          :title="EDITED[name]?.value ? 'It has changes that are not saved' : undefined"
          :aria-pressed="setupPage === name"
          @click="setupPage = name"
        >
          {{ name }}
        </button>
      </nav>
      <ChoiceField
        label="Units"
        :choices="UNITS"
        :model-value="state.preferences.units"
        @update:model-value="order('setup.preferences', { units: $event })"
      />
    </div>
    <component :is="PAGES[setupPage]" />
  </main>
</template>

<style scoped>
main {
  grid-template-rows: auto minmax(0, 1fr);
}

.bar {
  height: 2.5rem;
  padding-inline: 0.3rem 0.2rem;
}

nav {
  align-self: stretch;
}

.edited::after {
  content: '●' / '';
  margin-left: 0.3rem;
  color: var(--warning);
  font-size: 0.7rem;
  vertical-align: 0.1rem;
}
</style>
