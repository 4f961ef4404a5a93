<script setup lang="ts">
import { ref } from 'vue';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import EventList from './EventList.vue';
import FindingMarks from './FindingMarks.vue';
import RerunForm from './RerunForm.vue';

defineProps<{ durationS: number }>();

const TABS = ['Events', 'Marks', 'Rerun'] as const;
const tab = ref<(typeof TABS)[number]>('Events');
</script>

<template>
  <InstrumentPanel title="Review" is-untitled>
    <template #tools>
      <span class="segments">
        <button v-for="name in TABS" :key="name" :aria-pressed="tab === name" @click="tab = name">
          {{ name }}
        </button>
      </span>
    </template>
    <EventList v-if="tab === 'Events'" />
    <FindingMarks v-else-if="tab === 'Marks'" />
    <RerunForm v-else :duration-s />
  </InstrumentPanel>
</template>
