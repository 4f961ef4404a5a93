<script setup lang="ts">
import { computed } from 'vue';
import { framesText } from '../../electron/derived/mosaic-frames';
import ExportButtons from '../report/ExportButtons.vue';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import JobProgress from '../shell/JobProgress.vue';
import { order, state } from '../topside/connection';
import MosaicView from './MosaicView.vue';

const hasHoles = computed(() => state.mosaic?.leftOut?.undecodable !== 0);
</script>

<template>
  <InstrumentPanel title="Face">
    <template #tools>
      <span class="quiet clipped spacer">{{
        state.mosaic
          ? 'Drag to pan, wheel to zoom, click to replay.'
          : 'Build the mosaic to see what the camera saw.'
      }}</span>
      <JobProgress
        label="Building the mosaic"
        :job="state.making.mosaic"
        @cancel="order('report.cancel', { job: 'mosaic' })"
      />
      <button
        v-if="state.making.mosaic.phase !== 'running'"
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
    />
    <template v-if="state.mosaic" #footer>
      <p :class="hasHoles ? 'warning' : 'quiet'" role="status" aria-label="Frames">
        {{ hasHoles ? '▲' : '' }} {{ framesText(state.mosaic) }}
      </p>
    </template>
    <template v-if="!state.inspection.site" #empty
      >Describe the site in Set-up, and findings are drawn on its face here.</template
    >
  </InstrumentPanel>
</template>

<style scoped>
p {
  padding: 0.2rem 0.5rem;
  font-size: 0.85rem;
}
</style>
