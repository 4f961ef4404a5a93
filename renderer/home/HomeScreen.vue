<script setup lang="ts">
import InspectionList from './InspectionList.vue';
import OpenInspection from './OpenInspection.vue';
import StartActions from './StartActions.vue';
</script>

<template>
  <main class="home">
    <StartActions />
    <div class="inspections">
      <InspectionList class="list" />
      <OpenInspection class="open" />
    </div>
  </main>
</template>

<style scoped>
main.home {
  grid-template-columns: 23rem minmax(0, 1fr);
}

/* The list takes the height that it needs, and the open inspection has the rest. */
.inspections {
  display: flex;
  flex-direction: column;
  gap: var(--gap);
}

.inspections > .list {
  min-height: 20rem;
}

.list:last-child {
  flex: 1;
}

.list > :deep(.body) {
  display: flex;
  flex: 1 1 auto;
  flex-direction: column;
}

.open {
  flex: 1 0 7.6rem;
}
</style>
