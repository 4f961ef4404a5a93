<script setup lang="ts">
import {
  SIGNATURE_ASPECT,
  SIGNATURE_LIMITS,
  type Particulars,
} from '../../electron/contract/certificate';
import { clamp } from '../../electron/geometry/plane';

const strokes = defineModel<Particulars['signature']>({ required: true });
let isDrawing = false;

function pointOf({ clientX, clientY, currentTarget }: PointerEvent): { x: number; y: number } {
  const { left, top, width, height } = (currentTarget as Element).getBoundingClientRect();
  return { x: clamp((clientX - left) / width, 0, 1), y: clamp((clientY - top) / height, 0, 1) };
}

function onDown(event: PointerEvent): void {
  isDrawing = event.button === 0 && strokes.value.length < SIGNATURE_LIMITS.strokes;
  if (!isDrawing) return;
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
  strokes.value = [...strokes.value, [pointOf(event)]];
}

function onMove(event: PointerEvent): void {
  const last = strokes.value.at(-1);
  if (!isDrawing || !last || last.length >= SIGNATURE_LIMITS.points) return;
  strokes.value = [...strokes.value.slice(0, -1), [...last, pointOf(event)]];
}
</script>

<template>
  <div class="signing">
    <p class="row">
      <span class="quiet spacer">Sign here or on paper</span>
      <button type="button" class="small" :disabled="strokes.length === 0" @click="strokes = []">
        Clear
      </button>
    </p>
    <svg
      role="img"
      aria-label="Signature"
      viewBox="0 0 1 1"
      preserveAspectRatio="none"
      :style="{ aspectRatio: SIGNATURE_ASPECT }"
      @pointerdown="onDown"
      @pointermove="onMove"
      @lostpointercapture="isDrawing = false"
    >
      <polyline
        v-for="(stroke, i) in strokes"
        :key="i"
        :points="stroke.map(({ x, y }) => `${x},${y}`).join(' ')"
      />
    </svg>
  </div>
</template>

<style scoped>
.signing {
  display: grid;
  flex: 4 1 14rem;
  max-width: 18rem;
  gap: 0.15rem;
  font-size: 0.87rem;
}

svg {
  width: 100%;
  border: 1px solid var(--edge);
  border-radius: var(--control-radius);
  background: var(--sunken);
  cursor: crosshair;
  touch-action: none;
}

polyline {
  fill: none;
  stroke: var(--text);
  stroke-linecap: round;
  stroke-linejoin: round;
  stroke-width: 2;
  vector-effect: non-scaling-stroke;
}
</style>
