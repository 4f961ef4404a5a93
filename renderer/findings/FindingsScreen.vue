<script setup lang="ts">
import { computed } from 'vue';
import { isMosaicOutOfDate } from '../../electron/derived/corrections';
import SampleOffer from '../report/SampleOffer.vue';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import NoticeBar from '../shell/NoticeBar.vue';
import { order, state } from '../topside/connection';
import DivesPanel from './DivesPanel.vue';
import EarlierFinding from './EarlierFinding.vue';
import FindingEditor from './FindingEditor.vue';
import FindingList from './FindingList.vue';
import MosaicPanel from './MosaicPanel.vue';
import { chosen, chosenEarlier, overviewPage } from './selection';

const isMosaicOld = computed(
  () => state.mosaic && isMosaicOutOfDate(state.inspection, state.mosaic),
);
</script>

<template>
  <NoticeBar v-if="isMosaicOld" level="warning">
    The mosaic is from before a fix or a pool level was corrected, and is left out of the report
    until it has been built again.
    <template #actions>
      <progress
        v-if="state.making.mosaic.phase === 'running'"
        aria-label="Building it again"
        :value="state.making.mosaic.progress"
      />
      <button v-else @click="order('report.buildMosaic', {})">Build it now</button>
    </template>
  </NoticeBar>
  <main v-if="state.sample.phase === 'running'">
    <InstrumentPanel title="Sample inspection">
      <template #empty><SampleOffer /></template>
    </InstrumentPanel>
  </main>
  <main v-else class="findings">
    <FindingList />
    <FindingEditor v-if="chosen" :key="chosen.number" :finding="chosen" />
    <EarlierFinding
      v-else-if="chosenEarlier && state.inspection.earlier"
      :key="`earlier ${chosenEarlier.number}`"
      :earlier="state.inspection.earlier"
      :finding="chosenEarlier"
    />
    <DivesPanel v-else-if="overviewPage === 'Dives'" />
    <MosaicPanel v-else />
  </main>
</template>

<style scoped>
main.findings {
  grid-template-columns: 22rem minmax(0, 1fr);
}
</style>
