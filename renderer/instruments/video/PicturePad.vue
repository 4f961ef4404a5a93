<script setup lang="ts">
import { ref, useTemplateRef } from 'vue';
import { clamp } from '../../../electron/geometry/plane';
import type { PicturePoint } from '../../../electron/geometry/projection';
import { ARROWS } from '../../shell/view-keys';
import './overlays.css';

const { picture } = defineProps<{
  picture: { width: number; height: number };
  points: readonly PicturePoint[];
}>();
const emit = defineEmits<{ put: [point: PicturePoint] }>();

const pad = useTemplateRef<SVGSVGElement>('pad');
const cursor = ref<PicturePoint>();
const within = (share: number): number => clamp(share, 0, 1);

function onClick({ clientX, clientY }: MouseEvent): void {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
    pad.value?.getScreenCTM()?.inverse(),
  );
  emit('put', { x: within(x / picture.width), y: within(y / picture.height) });
}

function onKey({ key, shiftKey }: KeyboardEvent): void {
  const { x, y } = cursor.value ?? { x: 0.5, y: 0.5 };
  const [step, share] = [ARROWS[key], shiftKey ? 0.002 : 0.02];
  if (step) cursor.value = { x: within(x + share * step[0]), y: within(y + share * step[1]) };
  else if (key === ' ') emit('put', { x, y });
}
</script>

<template>
  <svg
    ref="pad"
    class="overlay pad fill"
    :viewBox="`0 0 ${picture.width} ${picture.height}`"
    tabindex="0"
    role="application"
    aria-label="Click points in the picture, or use the arrow keys and Space"
    @click="onClick"
    @keydown="onKey"
  >
    <g
      v-for="({ x, y }, i) in [...points, ...(cursor ? [cursor] : [])]"
      :key="i"
      :transform="`translate(${x * picture.width} ${y * picture.height})`"
    >
      <circle :r="picture.width / 150" />
      <text v-if="i < points.length" dx="0.5em" dy="-0.4em" :font-size="picture.width / 42">
        {{ i + 1 }}
      </text>
    </g>
  </svg>
</template>

<style scoped>
.pad {
  color: #ffe14d;
  cursor: crosshair;
  outline-offset: -2px;
  pointer-events: all;
}
</style>
