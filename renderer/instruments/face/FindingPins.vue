<script setup lang="ts">
import type { FaceSheet } from '../../../electron/geometry/face-sheet';
import { earlierPins, openEarlier, openFinding, type Pin } from '../../findings/selection';

/** Labelled pins also open their finding, which a pilot must not do by accident. */
const { sheet } = defineProps<{ sheet: FaceSheet; pins: readonly Pin[]; isLabelled?: boolean }>();

const at = ({ stationM, elevationM }: Pin): string =>
  `translate(${sheet.x(stationM)} ${sheet.y(elevationM)})`;
</script>

<template>
  <g v-for="pin in earlierPins" :key="pin.number" class="earlier" :transform="at(pin)">
    <g v-if="isLabelled" class="labelled" @click.stop="openEarlier(pin.number)">
      <rect x="-19" y="-19" width="38" height="38" rx="4" />
      <text y="33" text-anchor="middle">Earlier {{ pin.label }}</text>
    </g>
    <path v-else d="M0,-7L7,0L0,7L-7,0Z" />
  </g>
  <g v-for="pin in pins" :key="pin.number" :transform="at(pin)" :color="pin.colour">
    <g v-if="isLabelled" class="labelled" @click.stop="openFinding(pin.number)">
      <circle class="halo" r="13" />
      <circle r="13" />
      <text y="-24" text-anchor="middle">{{ pin.label }}</text>
    </g>
    <path v-else d="M0,-5L5,0L0,5L-5,0Z" />
  </g>
</template>

<style scoped>
path {
  fill: var(--warning);
  stroke: var(--panel);
}

.earlier path {
  fill: none;
  stroke: var(--text);
}

.labelled {
  cursor: pointer;
}

circle {
  fill: transparent;
  stroke: currentcolor;
  stroke-width: 3;
}

.halo {
  stroke: #000000b0;
  stroke-width: 5.5;
}

rect {
  fill: transparent;
  filter: drop-shadow(0 0 1px #000000);
  stroke: #ffffff;
  stroke-dasharray: 5 4;
  stroke-width: 1.5;
}

text {
  fill: #ffffff;
  font-weight: 700;
  paint-order: stroke;
  stroke: #000000;
  stroke-linejoin: round;
  stroke-width: 3;
}

.earlier text {
  font-size: 0.85rem;
  font-weight: 500;
}
</style>
