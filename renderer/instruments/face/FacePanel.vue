<script setup lang="ts">
import { computed, ref } from 'vue';
import { grown, isWithin } from '../../../electron/geometry/area';
import { Coverage, shareText } from '../../../electron/geometry/coverage';
import { Face } from '../../../electron/geometry/face';
import { FaceCells } from '../../../electron/geometry/face-cells';
import { pins } from '../../findings/selection';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import { state } from '../../topside/connection';
import { useInspection } from '../../topside/inspection';
import { useDive, useStreamName } from '../../topside/streams';
import FaceDrawing from './FaceDrawing.vue';
import FindingPins from './FindingPins.vue';

const dive = useDive();
const isLive = useStreamName() === 'live';
const { isOwn, site, area, coverage } = useInspection();
const isWhole = ref(false);

const here = computed(() => dive.value.spot);
const isAway = computed(
  () => !!here.value && !!area.value && !isWithin(here.value, grown(area.value, 3)),
);
const shown = computed(() => {
  if (area.value && !isWhole.value && !isAway.value) return grown(area.value, 1.2);
  return site.value && new Face(site.value).extent;
});
const cells = computed(
  () => area.value && new FaceCells(area.value, site.value && new Face(site.value)),
);
const share = computed(
  () => cells.value && shareText(cells.value.shareSeen(new Coverage(coverage.value))),
);
const route = computed(() => (isLive ? state.pilot.survey?.plan.route : undefined));
const twoSigmaM = computed(() => 2 * (dive.value.latest.place?.station?.sigmaM ?? 0));
</script>

<template>
  <InstrumentPanel title="Face">
    <template #tools>
      <strong v-if="share" role="status" aria-label="Coverage">{{ share }} seen</strong>
      <span class="spacer" />
      <button v-if="area" class="small" :aria-pressed="isWhole" @click="isWhole = !isWhole">
        All
      </button>
    </template>
    <FaceDrawing v-if="site && shown" v-slot="{ sheet }" :site :shown :area :coverage>
      <path v-if="route" class="route" :d="sheet.path(route)" />
      <FindingPins v-if="isOwn" :sheet :pins />
      <g
        v-if="here"
        class="here"
        :transform="`translate(${sheet.x(here.stationM)} ${sheet.y(here.elevationM)})`"
      >
        <path :d="`M${-twoSigmaM * sheet.scale},-5v10m0,-5H${twoSigmaM * sheet.scale}m0,-5v10`" />
        <circle r="4" />
      </g>
    </FaceDrawing>
    <template v-if="!site" #empty
      >Describe the site, and what the camera sees is painted here.</template
    >
  </InstrumentPanel>
</template>

<style scoped>
.route {
  fill: none;
  stroke: var(--info);
  stroke-width: 1.5;
}

.here {
  fill: var(--text);
  stroke: var(--text);
}
</style>
