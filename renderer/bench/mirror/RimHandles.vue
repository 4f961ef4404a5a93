<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Mirror } from '../../../electron/contract/conic';
import { ask, showRefusal } from '../../topside/connection';
import { placeOf } from './pointer';

const { mirror, isMovable } = defineProps<{ mirror: Mirror; isMovable: boolean }>();
const MIN_RADIUS_PX = 16;

/** The topside hears of a drag when it ends. */
const dragged = ref<Mirror>();
const shown = computed(() => dragged.value ?? mirror);
const gripPx = computed(() => mirror.width / 45);

function grab(event: PointerEvent): void {
  (event.target as Element).setPointerCapture(event.pointerId);
}

function drag(event: PointerEvent, part: 'centre' | 'rim'): void {
  if (!(event.target as Element).hasPointerCapture(event.pointerId)) return;
  const { xPx, yPx } = placeOf(event);
  const radiusPx = Math.max(MIN_RADIUS_PX, Math.hypot(xPx - mirror.xPx, yPx - mirror.yPx));
  dragged.value = { ...mirror, ...(part === 'centre' ? { xPx, yPx } : { radiusPx }) };
}

async function drop(): Promise<void> {
  if (dragged.value) await ask('bench.set', { mirror: { ...dragged.value } }).catch(showRefusal);
  dragged.value = undefined;
}
</script>

<template>
  <g :transform="`translate(${shown.xPx} ${shown.yPx})`">
    <circle :r="shown.radiusPx" />
    <path :d="`M${-gripPx} 0H${gripPx}M0 ${-gripPx}V${gripPx}`" />
    <template v-if="isMovable">
      <circle
        v-for="part in ['centre', 'rim'] as const"
        :key="part"
        class="grip"
        :data-grip="part"
        :cx="part === 'rim' ? shown.radiusPx : 0"
        :r="gripPx"
        @pointerdown="grab"
        @pointermove="drag($event, part)"
        @lostpointercapture="drop"
      />
    </template>
  </g>
</template>

<style scoped>
/* The picture is dark in either theme. */
circle,
path {
  fill: none;
  stroke: #6cc7ff;
  stroke-width: 1.5;
  vector-effect: non-scaling-stroke;
}

.grip {
  fill: #6cc7ff33;
  cursor: move;
  touch-action: none;
}
</style>
