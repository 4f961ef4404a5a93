<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { EARLIER_FOLDER } from '../../electron/contract/earlier';
import type { Area, Site, Spot } from '../../electron/contract/site';
import { grown } from '../../electron/geometry/area';
import { Face } from '../../electron/geometry/face';
import type { FaceSheet } from '../../electron/geometry/face-sheet';
import { dateText } from '../home/listing';
import FaceDrawing from '../instruments/face/FaceDrawing.vue';
import FaceUnderlay from '../instruments/face/FaceUnderlay.vue';
import FindingPins from '../instruments/face/FindingPins.vue';
import { ARROWS, ZOOMS } from '../shell/view-keys';
import { state } from '../topside/connection';
import { areaAbout, frameAt, moved, zoomed } from './mosaic-view';
import MosaicTiles from './MosaicTiles.vue';
import { goToMoment, pins } from './selection';
import WipeHandle from './WipeHandle.vue';

/** It starts close on `spot`, if there is one. While wiping, the earlier mosaic is on the left. */
const {
  site,
  spot: start,
  isWiping,
} = defineProps<{ site: Site; spot?: Spot; isWiping?: boolean }>();

const DRAG_PX = 4;
const KEY_PAN_PX = 60;
const drawing = useTemplateRef<{ sheet: FaceSheet }>('drawing');
const chosen = ref<Area | undefined>(start && areaAbout(start));
const wipe = ref(0.5);
const earlier = computed(() => (isWiping ? state.inspection.earlier : undefined));
const earlierTitle = computed(() =>
  earlier.value?.divedAt ? dateText(Date.parse(earlier.value.divedAt)) : 'Earlier',
);
const shown = computed(
  () =>
    chosen.value ??
    grown(state.mosaic?.area ?? state.inspection.survey?.area ?? new Face(site).extent, 0.5),
);
let draggedPx = 0;

function spotUnder({ clientX, clientY, currentTarget }: MouseEvent): Spot | undefined {
  const { left, top } = (currentTarget as HTMLElement).getBoundingClientRect();
  return drawing.value?.sheet.spotAt(clientX - left, clientY - top);
}

function pan(rightPx: number, downPx: number): void {
  const sheet = drawing.value?.sheet;
  if (!sheet) return;
  const [from, to] = [sheet.spotAt(0, 0), sheet.spotAt(rightPx, downPx)];
  chosen.value = moved(shown.value, from.stationM - to.stationM, from.elevationM - to.elevationM);
}

function onMove({ buttons, movementX, movementY }: PointerEvent): void {
  if (buttons === 0) return;
  draggedPx += Math.hypot(movementX, movementY);
  pan(movementX, movementY);
}

function zoom(by: number, about = middle()): void {
  chosen.value = zoomed(shown.value, by, about);
}

function middle(): Spot {
  const { fromStationM, toStationM, lowM, highM } = shown.value;
  return { stationM: (fromStationM + toStationM) / 2, elevationM: (lowM + highM) / 2 };
}

function replay(spot: Spot | undefined): void {
  const frame = spot && state.mosaic && frameAt(state.mosaic, spot);
  if (frame) goToMoment(frame);
}

function onKey({ key }: KeyboardEvent): void {
  const [step, zoomBy] = [ARROWS[key], ZOOMS[key]];
  if (step) pan(-KEY_PAN_PX * step[0], -KEY_PAN_PX * step[1]);
  else if (zoomBy) zoom(zoomBy);
  else if (key === 'Enter') replay(middle());
}
</script>

<template>
  <div
    class="view fill"
    tabindex="0"
    role="application"
    aria-label="The mosaic. Arrow keys pan, plus and minus zoom, Enter replays the middle."
    @pointerdown="draggedPx = 0"
    @pointermove="onMove"
    @click="draggedPx < DRAG_PX && replay(spotUnder($event))"
    @wheel.prevent="zoom(1.25 ** Math.sign($event.deltaY), spotUnder($event))"
    @keydown="onKey"
  >
    <FaceDrawing
      ref="drawing"
      :site
      :shown
      :area="state.inspection.survey?.area"
      :coverage="state.mosaic ? [] : state.coverage"
    >
      <template #under="{ sheet }">
        <FaceUnderlay :sheet />
        <MosaicTiles
          v-if="earlier?.mosaic"
          :sheet
          :mosaic="earlier.mosaic"
          :folder="EARLIER_FOLDER"
          :to="wipe"
        />
        <MosaicTiles
          v-if="state.mosaic"
          :sheet
          :mosaic="state.mosaic"
          folder="mosaic"
          :from="earlier ? wipe : 0"
        />
      </template>
      <template #default="{ sheet }"><FindingPins :sheet :pins is-labelled /></template>
    </FaceDrawing>
  </div>
  <WipeHandle
    v-if="earlier && drawing"
    v-model="wipe"
    :frame="drawing.sheet.frame"
    :left="earlierTitle"
    right="This inspection"
  />
</template>

<style scoped>
.view {
  cursor: grab;
  outline-offset: -2px;
  touch-action: none;
  user-select: none;
}
</style>
