<script setup lang="ts">
import StartActions from '../home/StartActions.vue';
</script>

<template>
  <div class="welcome">
    <h2 class="headline">No dive is under way</h2>
    <StartActions class="start" />
  </div>
</template>

<style scoped>
.welcome {
  display: grid;
  place-content: center;
  gap: 1.2rem;
}

.welcome .start {
  grid-template-columns: repeat(3, minmax(0, 23rem));
}

.start :deep(section) {
  justify-content: start;
}
</style>
