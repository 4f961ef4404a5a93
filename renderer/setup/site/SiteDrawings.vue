<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Area, Site } from '../../../electron/contract/site';
import { shapeText } from '../../../electron/derived/site-shape';
import { grown } from '../../../electron/geometry/area';
import { Face } from '../../../electron/geometry/face';
import { deepestStation } from '../../../electron/geometry/face-lines';
import FaceDrawing from '../../instruments/face/FaceDrawing.vue';
import FaceUnderlay from '../../instruments/face/FaceUnderlay.vue';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import StationField from '../../shell/StationField.vue';
import { state, unit } from '../../topside/connection';
import { planStrokes, sectionStrokes } from './outline-drawings';
import OutlineDrawing from './OutlineDrawing.vue';

const { site } = defineProps<{ site: Site; area?: Area }>();

const face = computed(() => new Face(site));
const chosenM = ref<number>();
const cutM = computed({
  get: (): number | undefined => stationM.value,
  set: (metres) => (chosenM.value = metres),
});
const stationM = computed(() => {
  const { fromStationM, toStationM } = face.value.extent;
  return Math.min(toStationM, Math.max(fromStationM, chosenM.value ?? deepestStation(face.value)));
});
const shape = computed(() => shapeText(site, unit.value));
</script>

<template>
  <div class="drawings">
    <InstrumentPanel title="Elevation" class="elevation">
      <template #tools><span class="quiet">from the water, laid out flat</span></template>
      <FaceDrawing :site :shown="grown(face.extent, 1)" :area :coverage="state.coverage">
        <template #under="{ sheet }"><FaceUnderlay :sheet /></template>
      </FaceDrawing>
      <template #footer
        ><p class="shape quiet" role="status" aria-label="Shape">{{ shape }}</p></template
      >
    </InstrumentPanel>
    <InstrumentPanel title="Plan">
      <template #tools><span class="quiet">with the water below</span></template>
      <OutlineDrawing label="The face from above" :strokes="planStrokes(face, stationM)" />
    </InstrumentPanel>
    <InstrumentPanel title="Section">
      <template #tools
        ><StationField v-model="cutM" label="at" aria-label="Station of the cut" :site
      /></template>
      <OutlineDrawing label="A cut through the face" :strokes="sectionStrokes(face, stationM)" />
    </InstrumentPanel>
  </div>
</template>

<style scoped>
.drawings {
  display: grid;
  grid-template: minmax(0, 5fr) minmax(0, 4fr) / minmax(0, 3fr) minmax(0, 2fr);
  gap: var(--gap);
}

.elevation {
  grid-column: 1 / -1;
}

.shape {
  padding: 0.3rem 0.7rem;
}
</style>
