<script setup lang="ts">
import { ref } from 'vue';
import { openLogFiles } from '../logs/opening';
import LogOpening from '../logs/LogOpening.vue';
import PilotScreen from '../pilot/PilotScreen.vue';
import AlarmList from './AlarmList.vue';
import TopBar from './TopBar.vue';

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
    <LogOpening />
    <AlarmList />
    <PilotScreen class="screen" />
    <p v-if="isDragging" class="drop fill">Drop a sonar log, alone or with its navigation log</p>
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

.screen {
  flex: 1;
  min-height: 0;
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
