<script setup lang="ts">
import { computed } from 'vue';
import { EXAMPLE_MOUNT, MOUNT_PARTS, mountDrawing, type MountPart } from './mount-drawing';

/** Given a part, it picks that out and leaves the others faint. */
const { only } = defineProps<{ only?: MountPart }>();

const drawing = mountDrawing(EXAMPLE_MOUNT);
const words = computed(() =>
  Object.entries(MOUNT_PARTS)
    .filter(([name]) => name === (only ?? name))
    .map(([name, { meaning }]) => `${name} is ${meaning}`),
);
</script>

<template>
  <svg
    viewBox="-90 -92 162 136"
    role="img"
    :aria-label="`The robot from above: ${words.join('; ')}`"
  >
    <rect class="body" x="-54" y="-54" width="108" height="90" rx="16" />
    <rect v-for="x in [-66, 56]" :key="x" class="wheel" :x y="-14" width="10" height="28" rx="3" />
    <path class="guide" :d="`M-56,0H56${drawing.onwards}`" />
    <path class="arrow" d="M0,0V-76m-4,7l4,-7l4,7" />
    <path class="arrow" :d="drawing.axis" />
    <g
      v-for="({ path, label }, name) in drawing.parts"
      :key="name"
      :class="{ picked: name === (only ?? name) }"
    >
      <path class="part" :d="path" />
      <text v-if="name === (only ?? name)" class="symbol" :x="label[0]" :y="label[1]">
        {{ MOUNT_PARTS[name].symbol }}
      </text>
    </g>
    <circle r="2.5" />
    <circle class="sensor" r="6" :cx="drawing.sensor[0]" :cy="drawing.sensor[1]" />
    <template v-if="!only">
      <text y="-83">heading</text>
      <text x="-73" y="-21">sensor’s axis</text>
      <text y="11">middle of the axle</text>
    </template>
  </svg>
</template>

<style scoped>
.body {
  fill: var(--raised);
}

.wheel {
  fill: var(--edge);
}

path {
  fill: none;
  stroke: var(--quiet);
  stroke-linecap: round;
  stroke-linejoin: round;
  stroke-width: 1.2;
  vector-effect: non-scaling-stroke;
}

.guide {
  stroke-dasharray: 3 4;
}

.picked .part {
  stroke: var(--info);
  stroke-width: 3;
}

circle {
  fill: var(--text);
}

.sensor {
  stroke: var(--panel);
}

text {
  dominant-baseline: central;
  fill: var(--quiet);
  font-size: 6px;
  text-anchor: middle;
}

.symbol {
  fill: var(--info);
  font-size: var(--symbol, 17px);
  font-weight: 650;
}
</style>
