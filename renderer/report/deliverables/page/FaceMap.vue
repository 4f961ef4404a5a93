<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { PageFace, PageFinding } from '../../../../electron/contract/client-page';
import { stationText } from '../../../../electron/derived/units';
import FaceAxes from './FaceAxes.vue';
import FaceLayers from './FaceLayers.vue';
import FindingMarks from './FindingMarks.vue';
import { Gestures, type Dot } from './gestures';
import { useMapView } from './map-view';

const { face, chosen } = defineProps<{
  face: PageFace;
  findings: readonly PageFinding[];
  chosen?: PageFinding;
}>();

/** A wheel's notch is about 100 of its pixels, or 3 of its lines. */
const WHEEL = { notchZoom: 1.25, notches: [1 / 100, 1 / 3, 1] };
const BUTTON_ZOOM = 1.6;

const map = useTemplateRef<SVGSVGElement>('map');
const { sheet, shown, apply, zoom, onKey, reveal } = useMapView(face, map);
const gestures = new Gestures();
const hasCoverage = ref(!face.mosaic);
const hasFindings = ref(true);
const pointer = ref<Dot>();
const place = computed(() => {
  if (!pointer.value) return '';
  const { stationM, elevationM } = sheet.value.spotAt(pointer.value.x, pointer.value.y);
  const { unit, notation } = face;
  return `Station ${stationText(stationM, unit, notation)} ${unit.symbol}, elevation ${stationText(elevationM, unit, 'plain')} ${unit.symbol}`;
});

function dotOf({ clientX, clientY }: MouseEvent): Dot {
  const { left = 0, top = 0 } = map.value?.getBoundingClientRect() ?? {};
  return { x: clientX - left, y: clientY - top };
}

function onMove(event: PointerEvent): void {
  if (event.buttons === 0) gestures.release(event.pointerId);
  const move = gestures.move(event.pointerId, (pointer.value = dotOf(event)));
  if (!move) return;
  apply(move);
  // Only now, since a captured pointer clicks the map and not the pin under it.
  if (gestures.hasDragged) map.value?.setPointerCapture(event.pointerId);
}

function onWheel(event: WheelEvent): void {
  const by = WHEEL.notchZoom ** (event.deltaY * WHEEL.notches[event.deltaMode]);
  apply({ from: dotOf(event), to: dotOf(event), by });
}

watch(
  () => chosen?.spot,
  (spot) => {
    if (spot) reveal(spot);
  },
);
</script>

<template>
  <section aria-label="The face">
    <svg
      ref="map"
      tabindex="0"
      role="application"
      aria-label="The face, seen from the water. Arrow keys pan, and plus and minus zoom."
      @pointerdown="$event.button === 0 && gestures.press($event.pointerId, dotOf($event))"
      @pointermove="onMove"
      @pointerup="gestures.release($event.pointerId)"
      @pointercancel="gestures.release($event.pointerId)"
      @pointerleave="pointer = undefined"
      @wheel.prevent="onWheel"
      @keydown="onKey"
      @dragstart.prevent
    >
      <FaceLayers :face :sheet :has-coverage />
      <FindingMarks v-if="hasFindings" :findings :chosen :sheet />
      <FaceAxes :face :sheet />
    </svg>
    <footer>
      <button aria-label="Zoom in" @click="zoom(1 / BUTTON_ZOOM)">+</button>
      <button aria-label="Zoom out" @click="zoom(BUTTON_ZOOM)">−</button>
      <button @click="shown = face.inspected">Inspected part</button>
      <button v-if="face.outline.length > 0" @click="shown = face.whole">Whole dam</button>
      <label><input v-model="hasFindings" type="checkbox" /> Findings</label>
      <label><input v-model="hasCoverage" type="checkbox" /> Coverage</label>
      <p class="muted" data-place>{{ place }}</p>
    </footer>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  border-right: 1px solid var(--rule);
}

svg {
  width: 100%;
  height: 100%;
  background: var(--shade);
  font-size: 12px;
  cursor: grab;
  touch-action: none;
  user-select: none;
}

footer {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.4rem;
  padding: 0.4rem 0.6rem;
  border-top: 1px solid var(--rule);
}

label {
  margin-left: 0.4rem;
}

/* It comes and goes with the pointer, and must move nothing. */
p {
  flex: 1 1 0;
  overflow: hidden;
  text-align: right;
  white-space: nowrap;
}
</style>
