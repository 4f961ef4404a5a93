<script setup lang="ts">
import ReadoutPanel from '../instruments/readouts/ReadoutPanel.vue';
import ScenePanel from '../instruments/scene/ScenePanel.vue';
import SonarPanel from '../instruments/sonar/SonarPanel.vue';
import StripPanel from '../instruments/strip/StripPanel.vue';
</script>

<template>
  <main>
    <SonarPanel class="sonar" />
    <ReadoutPanel />
    <ScenePanel />
    <StripPanel class="strip" />
  </main>
</template>

<style scoped>
main {
  display: grid;
  grid-template: auto minmax(0, 1fr) 15rem / minmax(0, 1fr) 35rem;
  gap: 0.4rem;
}

.sonar {
  grid-row: 1 / -1;
}
</style>
