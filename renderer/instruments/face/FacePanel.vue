<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { usualSurvey, type Area } from '../../../electron/contract/site';
import { grown, isWithin } from '../../../electron/geometry/area';
import { Coverage, shareText } from '../../../electron/geometry/coverage';
import { Face } from '../../../electron/geometry/face';
import { FaceCells } from '../../../electron/geometry/face-cells';
import type { FaceSheet } from '../../../electron/geometry/face-sheet';
import { pins } from '../../findings/selection';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import { order, state } from '../../topside/connection';
import { useInspection } from '../../topside/inspection';
import { useDive, useStreamName } from '../../topside/streams';
import AreaPad from './AreaPad.vue';
import FaceDrawing from './FaceDrawing.vue';
import FindingPins from './FindingPins.vue';
import MosaicLayer from './mosaic/MosaicLayer.vue';
import VehicleMark from './VehicleMark.vue';

/** How much of the face is shown round the survey's area, and how far off the vehicle is away. */
const MARGIN_M = { usual: 1.2, drawing: 4, away: 3 } as const;

const dive = useDive();
const isLive = useStreamName() === 'live';
const { isOwn, site, area, coverage } = useInspection();
const drawing = useTemplateRef<{ sheet: FaceSheet }>('drawing');
const isWhole = ref(false);
const isDrawing = ref(false);

const face = computed(() => site.value && new Face(site.value));
const isAway = computed(() => {
  const { spot } = dive.value;
  return !!spot && !!area.value && !isWithin(spot, grown(area.value, MARGIN_M.away));
});
const shown = computed(() =>
  area.value && !isWhole.value && !isAway.value
    ? grown(area.value, isDrawing.value ? MARGIN_M.drawing : MARGIN_M.usual)
    : face.value?.extent,
);
const cells = computed(() => area.value && new FaceCells(area.value, face.value));
const share = computed(
  () => cells.value && shareText(cells.value.shareSeen(new Coverage(coverage.value))),
);
const route = computed(() => (isLive ? state.pilot.survey?.plan.route : undefined));

function setArea(drawn: Area): void {
  const { site, survey = usualSurvey(drawn) } = state.inspection;
  order('inspection.describe', { site, survey: { ...survey, area: drawn } });
  isDrawing.value = false;
}
</script>

<template>
  <InstrumentPanel class="compact" title="Face">
    <template #tools>
      <strong v-if="share" role="status" aria-label="Coverage">{{ share }} seen</strong>
      <button
        v-if="isLive && site"
        class="draw"
        :aria-pressed="isDrawing"
        :disabled="state.pilot.mode.name === 'survey' && !isDrawing"
        @click="isDrawing = !isDrawing"
      >
        Draw area
      </button>
    </template>
    <FaceDrawing v-if="site && shown" ref="drawing" class="drawing" :site :shown :area :coverage>
      <template #under="{ sheet }"><MosaicLayer :sheet /></template>
      <template #default="{ sheet }">
        <path v-if="route" class="route" :d="sheet.path(route)" />
        <FindingPins v-if="isOwn" :sheet :pins />
        <VehicleMark :sheet />
      </template>
    </FaceDrawing>
    <AreaPad v-if="isDrawing && site && drawing" :sheet="drawing.sheet" :site @drawn="setArea" />
    <button v-if="area" class="whole" :aria-pressed="isWhole" @click="isWhole = !isWhole">
      All
    </button>
    <template v-if="!site" #empty
      >Describe the site, and what the camera sees is painted here.</template
    >
  </InstrumentPanel>
</template>

<style scoped>
/* The mosaic shows through what has been seen. */
.drawing {
  --seen-opacity: 0.16;
}

.route {
  fill: none;
  stroke: var(--info);
  stroke-width: 1.5;
}

.draw {
  margin-left: auto;
}

.whole {
  position: absolute;
  right: 0.5rem;
  bottom: 1.5rem;
}
</style>
