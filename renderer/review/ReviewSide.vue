<script setup lang="ts">
import { ref } from 'vue';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import EventList from './EventList.vue';
import RerunForm from './RerunForm.vue';

defineProps<{ durationS: number }>();

const TABS = ['Events', 'Rerun'] as const;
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
    <RerunForm v-else :duration-s />
  </InstrumentPanel>
</template>
