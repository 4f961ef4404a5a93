<script setup lang="ts">
import { ref, watch, type Component } from 'vue';
import BenchScreen from '../bench/BenchScreen.vue';
import FindingsScreen from '../findings/FindingsScreen.vue';
import HomeScreen from '../home/HomeScreen.vue';
import ImportScreen from '../footage/ImportScreen.vue';
import PilotScreen from '../pilot/PilotScreen.vue';
import ReportScreen from '../report/ReportScreen.vue';
import LogOpening from '../review/LogOpening.vue';
import { openLogFiles } from '../review/opening';
import ReviewScreen from '../review/ReviewScreen.vue';
import { setupPage } from '../setup/pages';
import SetupScreen from '../setup/SetupScreen.vue';
import { refusal, state } from '../topside/connection';
import AlarmBar from './alarms/AlarmBar.vue';
import { screen, type ScreenName } from './screens';
import TopBar from './TopBar.vue';

const SCREENS: Record<ScreenName, Component> = {
  Home: HomeScreen,
  Pilot: PilotScreen,
  Review: ReviewScreen,
  Findings: FindingsScreen,
  Report: ReportScreen,
  Bench: BenchScreen,
  'Set-up': SetupScreen,
  Import: ImportScreen,
};

// This also opens the console on Pilot, when the first state says that a dive is under way.
watch(
  () => state.dive.kind,
  (kind) => {
    if (kind !== 'none' && screen.value === 'Home') screen.value = 'Pilot';
  },
  { immediate: true },
);
watch([screen, setupPage], () => (refusal.value = ''));

const isDragging = ref(false);

function onDragOver(event: DragEvent): void {
  isDragging.value = event.dataTransfer?.types.includes('Files') ?? false;
}

function onDrop(event: DragEvent): void {
  isDragging.value = false;
  void openLogFiles([...(event.dataTransfer?.files ?? [])]);
}
</script>

<template>
  <div
    class="shell"
    @dragover.prevent="onDragOver"
    @dragleave="isDragging = false"
    @drop.prevent="onDrop"
  >
    <TopBar />
    <LogOpening class="floating" />
    <component :is="SCREENS[screen]" v-if="state.filesUrl" />
    <main v-else />
    <AlarmBar />
    <p v-if="isDragging" class="drop fill">
      Drop a video with its telemetry, a recording, or a sonar log
    </p>
  </div>
</template>

<style scoped>
.shell {
  display: flex;
  flex-direction: column;
  gap: var(--gap);
  height: 100%;
  padding: 0.4rem;
}

.drop {
  display: grid;
  place-items: center;
  border: 3px dashed var(--text);
  background: color-mix(in srgb, var(--page) 85%, transparent);
  font-size: 1.6rem;
  pointer-events: none;
}
</style>
