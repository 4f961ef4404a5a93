<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import type { Shot } from '../../electron/contract/finding';
import { clamp } from '../../electron/geometry/plane';
import type { PicturePoint } from '../../electron/geometry/projection';
import { useSize } from '../shell/drawing';
import IconButton from '../shell/IconButton.vue';
import { ARROWS, ZOOMS } from '../shell/view-keys';
import { state } from '../topside/connection';
import { movedBy, showing, WHOLE, zoomedAbout } from './still-view';
import StillMarks from './StillMarks.vue';

/** A still that can be zoomed and panned. While `isSketching`, a drag draws and does not pan. */
const {
  shot,
  isSketching,
  wet = [],
} = defineProps<{
  shot: Shot;
  folder: string;
  label: string;
  isSketching?: boolean;
  wet?: readonly PicturePoint[];
}>();
const emit = defineEmits<{
  /** `reach` is the share of the picture that a click may miss by. */
  put: [point: PicturePoint, reach: number];
  drag: [point: PicturePoint];
  lift: [];
}>();

const CLICK_PX = 5;
const sheet = useTemplateRef<SVGSVGElement>('sheet');
const size = useSize(useTemplateRef<HTMLElement>('holder'));
const crop = ref(WHOLE);
/** Where the keyboard is pointing, once it has been used. */
const cursor = ref<PicturePoint>();
let press: { at: PicturePoint; screenX: number; screenY: number; hasMoved: boolean } | undefined;

const viewBox = computed(() => {
  const [{ x, y, share }, { width, height }] = [crop.value, shot.still];
  return [x * width, y * height, share * width, share * height].join(' ');
});
const px = computed(
  () =>
    crop.value.share *
    Math.max(shot.still.width / size.value.width, shot.still.height / size.value.height),
);
const middle = computed(() => {
  const { x, y, share } = crop.value;
  return { x: x + share / 2, y: y + share / 2 };
});

const inside = ({ x, y }: PicturePoint): PicturePoint => ({ x: clamp(x, 0, 1), y: clamp(y, 0, 1) });

function pointOf({ clientX, clientY }: MouseEvent): PicturePoint {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
    sheet.value?.getScreenCTM()?.inverse(),
  );
  return { x: x / shot.still.width, y: y / shot.still.height };
}

function zoom(by: number, about = cursor.value ?? middle.value): void {
  crop.value = zoomedAbout(crop.value, inside(about), by);
}

function onDown(event: PointerEvent): void {
  if (event.button !== 0) return;
  sheet.value?.setPointerCapture(event.pointerId);
  press = { at: pointOf(event), screenX: event.screenX, screenY: event.screenY, hasMoved: false };
  if (isSketching) emit('drag', inside(press.at));
}

function onMove(event: PointerEvent): void {
  if (!press) return;
  const point = pointOf(event);
  press.hasMoved ||=
    Math.hypot(event.screenX - press.screenX, event.screenY - press.screenY) > CLICK_PX;
  if (isSketching) emit('drag', inside(point));
  else if (press.hasMoved)
    crop.value = movedBy(crop.value, press.at.x - point.x, press.at.y - point.y);
}

function onUp(): void {
  if (isSketching) emit('lift');
  else if (press && !press.hasMoved)
    emit('put', inside(press.at), (2 * CLICK_PX * px.value) / shot.still.width);
  press = undefined;
}

function onKey(event: KeyboardEvent): void {
  const { x, y } = cursor.value ?? middle.value;
  const [step, zoomBy] = [ARROWS[event.key], ZOOMS[event.key]];
  const pixels = event.shiftKey ? 1 : 12;
  if (step) {
    const { width, height } = shot.still;
    cursor.value = inside({
      x: x + (pixels * step[0]) / width,
      y: y + (pixels * step[1]) / height,
    });
    crop.value = showing(crop.value, cursor.value);
  } else if (zoomBy && !event.ctrlKey && !event.metaKey) zoom(zoomBy);
  else if (event.key === ' ') emit('put', { x, y }, 0);
  else return;
  event.preventDefault();
}
</script>

<template>
  <div ref="holder" class="still dark">
    <svg
      ref="sheet"
      class="fill"
      tabindex="0"
      role="application"
      :aria-label="label"
      :viewBox
      @pointerdown="onDown"
      @pointermove="onMove"
      @pointerup="onUp"
      @pointercancel="press = undefined"
      @wheel.prevent="zoom(1.25 ** Math.sign($event.deltaY), pointOf($event))"
      @keydown="onKey"
    >
      <image
        :href="`${state.filesUrl}${folder}/${shot.still.file}`"
        :width="shot.still.width"
        :height="shot.still.height"
      />
      <StillMarks :shot :crop :px :wet :cursor />
    </svg>
    <slot />
    <span class="segments zoom">
      <IconButton class="small" icon="minus" label="Zoom out" tabindex="-1" @click="zoom(2)" />
      <IconButton class="small" icon="plus" label="Zoom in" tabindex="-1" @click="zoom(0.5)" />
    </span>
  </div>
</template>

<style scoped>
.still {
  position: relative;
  min-height: 0;
  background: #000000;
}

.still > svg {
  cursor: crosshair;
  touch-action: none;
  user-select: none;
}

.zoom {
  position: absolute;
  right: 0.5rem;
  bottom: 0.5rem;
}
</style>
