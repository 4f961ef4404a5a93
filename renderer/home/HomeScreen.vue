<script setup lang="ts">
import InspectionList from './InspectionList.vue';
import OpenInspection from './OpenInspection.vue';
import StartActions from './StartActions.vue';
</script>

<template>
  <main class="home">
    <StartActions class="start" />
    <InspectionList />
    <OpenInspection />
  </main>
</template>

<style scoped>
main.home {
  grid-template-columns: 23rem minmax(0, 1fr);
}

.start {
  grid-row: span 2;
}

.start:nth-last-child(2) {
  grid-row: auto;
}
</style>
