<script setup lang="ts">
import type { FaceSheet } from '../../../electron/geometry/face-sheet';
import { openFinding, type Pin } from '../../findings/selection';

/** Labelled pins also open their finding, which a pilot must not do by accident. */
defineProps<{ sheet: FaceSheet; pins: readonly Pin[]; isLabelled?: boolean }>();
</script>

<template>
  <g
    v-for="{ stationM, elevationM, label, number } in pins"
    :key="number"
    :transform="`translate(${sheet.x(stationM)} ${sheet.y(elevationM)})`"
  >
    <g v-if="isLabelled" class="labelled" @click.stop="openFinding(number)">
      <circle r="13" />
      <text x="16" y="-10">{{ label }}</text>
    </g>
    <path v-else d="M0,-5L5,0L0,5L-5,0Z" />
  </g>
</template>

<style scoped>
path {
  fill: var(--warning);
  stroke: var(--panel);
}

.labelled {
  cursor: pointer;
}

circle {
  fill: transparent;
  stroke: #ffe14d;
  stroke-width: 2;
}

text {
  fill: #ffe14d;
  font-weight: 700;
  paint-order: stroke;
  stroke: #000000;
  stroke-width: 3;
}
</style>
