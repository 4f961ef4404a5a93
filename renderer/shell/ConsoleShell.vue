<script setup lang="ts">
import { ref, type Component } from 'vue';
import BenchScreen from '../bench/BenchScreen.vue';
import FindingsScreen from '../findings/FindingsScreen.vue';
import PilotScreen from '../pilot/PilotScreen.vue';
import ReportScreen from '../report/ReportScreen.vue';
import LogOpening from '../review/LogOpening.vue';
import { openLogFiles } from '../review/opening';
import ReviewScreen from '../review/ReviewScreen.vue';
import SetupScreen from '../setup/SetupScreen.vue';
import AlarmBar from './alarms/AlarmBar.vue';
import { screen, type ScreenName } from './screens';
import TopBar from './TopBar.vue';

const SCREENS: Record<ScreenName, Component> = {
  Pilot: PilotScreen,
  Review: ReviewScreen,
  Findings: FindingsScreen,
  Report: ReportScreen,
  Bench: BenchScreen,
  'Set-up': SetupScreen,
};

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
    <component :is="SCREENS[screen]" />
    <AlarmBar />
    <p v-if="isDragging" class="drop fill">
      Drop a recording, or a sonar log with or without its navigation log
    </p>
  </div>
</template>

<style scoped>
.shell {
  display: flex;
  flex-direction: column;
  gap: 0.4rem;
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
