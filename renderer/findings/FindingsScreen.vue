<script setup lang="ts">
import FindingEditor from './FindingEditor.vue';
import FindingList from './FindingList.vue';
import MosaicPanel from './MosaicPanel.vue';
import { chosen } from './selection';
</script>

<template>
  <main>
    <FindingList />
    <FindingEditor v-if="chosen" :key="chosen.number" :finding="chosen" />
    <MosaicPanel v-else />
  </main>
</template>

<style scoped>
main {
  grid-template-columns: 20rem minmax(0, 1fr);
}
</style>
