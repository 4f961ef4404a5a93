<script setup lang="ts">
import { computed, onMounted, shallowRef, useTemplateRef } from 'vue';
import type { Area, Site, Spot } from '../../../electron/contract/site';
import { lengthText } from '../../../electron/derived/units';
import type { FaceSheet } from '../../../electron/geometry/face-sheet';
import { clamp } from '../../../electron/geometry/plane';
import { ARROWS } from '../../shell/view-keys';
import { unit } from '../../topside/connection';
import { areaBetween } from './drawn-area';

const { sheet, site } = defineProps<{ sheet: FaceSheet; site: Site }>();
const emit = defineEmits<{ drawn: [area: Area] }>();

const pad = useTemplateRef<HTMLElement>('pad');
const first = shallowRef<Spot>();
const cursor = shallowRef<Spot>();
const area = computed(
  () => first.value && cursor.value && areaBetween(first.value, cursor.value, site),
);
const words = computed(() => {
  if (!area.value) return 'Drag over the face, under water';
  const { fromStationM, toStationM, lowM, highM } = area.value;
  return [toStationM - fromStationM, highM - lowM]
    .map((sideM) => lengthText(sideM, unit.value, 1))
    .join(' × ');
});

function moveTo(x: number, y: number): void {
  const { frame } = sheet;
  cursor.value = sheet.spotAt(
    clamp(x, frame.x, frame.x + frame.width),
    clamp(y, frame.y, frame.y + frame.height),
  );
}

function begin({ pointerId, offsetX, offsetY }: PointerEvent): void {
  pad.value?.setPointerCapture(pointerId);
  moveTo(offsetX, offsetY);
  first.value = cursor.value;
}

function finish(): void {
  if (area.value) emit('drawn', area.value);
  first.value = undefined;
}

function onKey(event: KeyboardEvent): void {
  const step = ARROWS[event.key];
  if (!step && event.key !== ' ') return;
  event.preventDefault();
  const { x, y, width, height } = sheet.frame;
  const from = cursor.value ?? sheet.spotAt(x + width / 2, y + height / 2);
  const [right, down] = (step ?? [0, 0]).map((way) => way * (event.shiftKey ? 1 : 10));
  moveTo(sheet.x(from.stationM) + right, sheet.y(from.elevationM) + down);
  if (step) return;
  if (first.value) finish();
  else first.value = cursor.value;
}

onMounted(() => pad.value?.focus());
</script>

<template>
  <div
    ref="pad"
    class="pad fill"
    tabindex="0"
    role="application"
    aria-label="Drag the survey area, or put two corners with the arrow keys and Space"
    @pointerdown="begin"
    @pointermove="moveTo($event.offsetX, $event.offsetY)"
    @pointerup="finish"
    @pointercancel="first = undefined"
    @keydown="onKey"
  >
    <svg class="fill" aria-hidden="true">
      <rect v-if="area" v-bind="sheet.box(area)" />
      <path
        v-if="cursor"
        :d="`M${sheet.x(cursor.stationM) - 8},${sheet.y(cursor.elevationM)}h16m-8,-8v16`"
      />
    </svg>
    <p class="chip" role="status" aria-label="Area">{{ words }}</p>
  </div>
</template>

<style scoped>
.pad {
  cursor: crosshair;
  touch-action: none;
  user-select: none;
}

.pad > * {
  pointer-events: none;
}

svg {
  fill: var(--info);
  fill-opacity: 0.2;
  stroke: var(--info);
  stroke-width: 2;
}

p {
  position: absolute;
  top: 0.4rem;
  left: 50%;
  background: var(--panel);
  translate: -50%;
}
</style>
