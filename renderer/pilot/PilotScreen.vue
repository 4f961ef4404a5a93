<script setup lang="ts">
import InstrumentGrid from '../instruments/layout/InstrumentGrid.vue';
import { state } from '../topside/connection';
import { provideStream } from '../topside/streams';
import PilotDock from './dock/PilotDock.vue';
import PilotCues from './PilotCues.vue';
import ScanControls from './ScanControls.vue';
import TaskBar from './TaskBar.vue';
import WelcomePanel from './WelcomePanel.vue';

provideStream('live');
</script>

<template>
  <main v-if="state.dive.kind === 'none'"><WelcomePanel /></main>
  <main v-else class="column">
    <InstrumentGrid>
      <template #sonar-controls="{ isMain }">
        <ScanControls v-if="state.scan" :scan="state.scan" :is-whole="isMain" />
      </template>
      <template #camera-controls="{ camera }"><TaskBar :key="camera" :camera /></template>
      <template #cues><PilotCues /></template>
      <template #dock><PilotDock /></template>
    </InstrumentGrid>
  </main>
</template>
