<script setup lang="ts">
import InstrumentGrid from '../instruments/InstrumentGrid.vue';
import { state } from '../topside/connection';
import { provideStream } from '../topside/streams';
import DivePanel from './DivePanel.vue';
import ScanControls from './ScanControls.vue';
import TaskBar from './TaskBar.vue';
import WelcomePanel from './WelcomePanel.vue';

provideStream('live');
</script>

<template>
  <main v-if="state.dive.kind === 'none'"><WelcomePanel /></main>
  <main v-else class="with-side">
    <InstrumentGrid>
      <template #sonar-controls><ScanControls v-if="state.scan" :scan="state.scan" /></template>
      <template #camera-controls="{ camera }"><TaskBar :key="camera" :camera /></template>
    </InstrumentGrid>
    <DivePanel />
  </main>
</template>
