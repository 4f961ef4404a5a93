<script setup lang="ts">
import { computed, ref } from 'vue';
import { framesText } from '../../electron/derived/mosaic-frames';
import ExportButtons from '../report/ExportButtons.vue';
import { openSetup } from '../setup/pages';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import JobProgress from '../shell/JobProgress.vue';
import { order, state } from '../topside/connection';
import MosaicView from './MosaicView.vue';

const hasHoles = computed(() => state.mosaic?.leftOut?.undecodable !== 0);
/** One that was laid out the other way round would be wiped over the wrong stations. */
const canWipe = computed(
  () => !!state.mosaic && state.inspection.earlier?.mosaic?.rightward === state.mosaic.rightward,
);
const isWiping = ref(false);
</script>

<template>
  <InstrumentPanel title="Face">
    <template #tools>
      <span class="quiet clipped spacer">{{
        state.mosaic
          ? 'Drag to pan, wheel to zoom, click to replay.'
          : 'Build the mosaic to see what the camera saw.'
      }}</span>
      <button v-if="canWipe" :aria-pressed="isWiping" @click="isWiping = !isWiping">
        Wipe to the earlier
      </button>
      <JobProgress
        label="Building the mosaic"
        :job="state.making.mosaic"
        @cancel="order('report.cancel', { job: 'mosaic' })"
      />
      <button
        v-if="state.making.mosaic.phase !== 'running'"
        :class="{ primary: !state.mosaic && state.coverage.length > 0 }"
        :disabled="!state.inspection.site"
        @click="order('report.buildMosaic', {})"
      >
        {{ state.mosaic ? 'Build again' : 'Build mosaic' }}
      </button>
      <ExportButtons v-if="state.mosaic" :formats="['png', 'tiff']" />
    </template>
    <MosaicView
      v-if="state.inspection.site"
      :key="state.inspection.name"
      :site="state.inspection.site"
      :is-wiping="isWiping && canWipe"
    />
    <template v-if="state.mosaic" #footer>
      <p :class="hasHoles ? 'warning' : 'quiet'" role="status" aria-label="Frames">
        {{ hasHoles ? '▲' : '' }} {{ framesText(state.mosaic) }}
      </p>
    </template>
    <template v-if="!state.inspection.site" #empty>
      Describe the site, and findings are drawn on its face here.
      <button @click="openSetup('Site')">Describe the site</button>
    </template>
  </InstrumentPanel>
</template>

<style scoped>
p {
  padding: 0.2rem 0.5rem;
  font-size: 0.85rem;
}
</style>
