<script setup lang="ts">
import SampleOffer from '../report/SampleOffer.vue';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import { state } from '../station/station';
import FindingEditor from './FindingEditor.vue';
import FindingList from './FindingList.vue';
import MosaicPanel from './MosaicPanel.vue';
import { chosen } from './selection';
</script>

<template>
  <main v-if="state.sample.phase === 'running'">
    <InstrumentPanel title="Sample inspection">
      <template #empty><SampleOffer /></template>
    </InstrumentPanel>
  </main>
  <main v-else class="findings">
    <FindingList />
    <FindingEditor v-if="chosen" :key="chosen.number" :finding="chosen" />
    <MosaicPanel v-else />
  </main>
</template>

<style scoped>
main.findings {
  grid-template-columns: 20rem minmax(0, 1fr);
}
</style>
