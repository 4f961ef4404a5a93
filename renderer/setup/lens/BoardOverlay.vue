<script setup lang="ts">
import { computed } from 'vue';
import { PARTS, type BoardSearch } from '../../../electron/contract/calibration';

const { latest, partsSeen } = defineProps<{ latest: BoardSearch; partsSeen: readonly boolean[] }>();

const wanted = computed(() => {
  const [width, height] = [latest.size.widthPx / PARTS.across, latest.size.heightPx / PARTS.down];
  return partsSeen.flatMap((isSeen, i) =>
    isSeen
      ? []
      : { x: (i % PARTS.across) * width, y: Math.floor(i / PARTS.across) * height, width, height },
  );
});
const dots = computed(() =>
  latest.corners?.map(({ xPx, yPx }) => `M${xPx + 0.5} ${yPx + 0.5}h0`).join(''),
);
</script>

<template>
  <svg
    class="overlay fill"
    :viewBox="`0 0 ${latest.size.widthPx} ${latest.size.heightPx}`"
    aria-hidden="true"
  >
    <g v-for="part in wanted" :key="`${part.x} ${part.y}`" data-wanted>
      <rect v-bind="part" />
      <text :x="part.x + part.width / 2" :y="part.y + part.height / 2" :font-size="part.height / 4">
        +
      </text>
    </g>
    <path v-if="dots" :d="dots" />
  </svg>
</template>

<style scoped>
rect {
  fill: #ffc247;
  fill-opacity: 0.25;
  stroke: #ffc247;
  stroke-width: 1;
}

text {
  dominant-baseline: central;
  text-anchor: middle;
}

path {
  stroke-width: 7;
}
</style>
