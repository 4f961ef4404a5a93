<script setup lang="ts">
import { computed } from 'vue';
import type { FaceSheet } from '../../../electron/geometry/face-sheet';
import { useDive } from '../../topside/streams';

const { sheet } = defineProps<{ sheet: FaceSheet }>();

const dive = useDive();
const transform = computed(() => {
  const { spot } = dive.value;
  if (!spot) return undefined;
  return `translate(${sheet.x(spot.stationM).toFixed(1)} ${sheet.y(spot.elevationM).toFixed(1)})`;
});
const doubtPx = computed(() =>
  Math.round(2 * (dive.value.latest.place?.station?.sigmaM ?? 0) * sheet.scale),
);
</script>

<template>
  <g v-if="transform" :transform>
    <path :d="`M${-doubtPx},-5v10m0,-5H${doubtPx}m0,-5v10`" />
    <circle r="4.5" />
  </g>
</template>

<style scoped>
path {
  stroke: var(--text);
}

circle {
  fill: var(--text);
  stroke: var(--panel);
  stroke-width: 1.5;
}
</style>
