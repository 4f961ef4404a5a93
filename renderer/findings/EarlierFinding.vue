<script setup lang="ts">
import { computed } from 'vue';
import type { Earlier } from '../../electron/contract/earlier';
import { labelOf, type Finding } from '../../electron/contract/finding';
import { spotOf } from '../../electron/contract/place';
import { CHANGE_MEANINGS } from '../../electron/derived/change';
import { placeOf } from '../../electron/derived/finding-place';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import { state } from '../topside/connection';
import ChangeChip from './ChangeChip.vue';
import EarlierStill from './EarlierStill.vue';
import { frameAt } from './mosaic-view';
import MosaicView from './MosaicView.vue';
import PicturePair from './PicturePair.vue';
import { changes, goToMoment } from './selection';

const { finding } = defineProps<{ earlier: Earlier; finding: Finding }>();

const status = computed(
  () =>
    changes.value.find((each) => 'before' in each && each.before.number === finding.number)?.status,
);
const spot = computed(() => spotOf(placeOf(finding)));
const frame = computed(() => spot.value && state.mosaic && frameAt(state.mosaic, spot.value));
</script>

<template>
  <InstrumentPanel :title="`Earlier ${labelOf(finding)}`">
    <template #tools>
      <ChangeChip v-if="status" :status />
      <span class="quiet clipped spacer">{{ status && CHANGE_MEANINGS[status] }}</span>
      <button v-if="frame" @click="goToMoment(frame)">Replay this place</button>
    </template>
    <PicturePair>
      <EarlierStill :earlier :finding />
      <section class="today" aria-label="The same place today">
        <div>
          <MosaicView v-if="state.inspection.site && spot" :site="state.inspection.site" :spot />
        </div>
        <p>
          <strong>Today</strong>
          {{
            !spot ? 'Its place is not known.' : state.mosaic ? '' : 'Build the mosaic to see it.'
          }}
        </p>
      </section>
    </PicturePair>
  </InstrumentPanel>
</template>

<style scoped>
.today {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
}

.today > div {
  position: relative;
}

.today > p {
  padding: 0.3rem 0.7rem;
  font-size: 0.9rem;
}
</style>
