<script setup lang="ts">
import { viewBoxOf, type Stroke } from './outline-drawings';

defineProps<{ label: string; strokes: readonly Stroke[] }>();
</script>

<template>
  <svg class="fill" role="img" :aria-label="label" :viewBox="viewBoxOf(strokes)">
    <polyline
      v-for="({ kind, dots }, i) in strokes"
      :key="i"
      :class="kind"
      :points="dots.join(' ')"
    />
  </svg>
</template>

<style scoped>
polyline {
  fill: none;
  stroke-linejoin: round;
  stroke-width: 2;
  vector-effect: non-scaling-stroke;
}

.concrete {
  fill: var(--raised);
}

.face {
  stroke: var(--concrete);
}

.crest {
  stroke: var(--text);
}

.joint {
  stroke: var(--quiet);
  stroke-opacity: 0.5;
  stroke-width: 1;
}

.cut {
  stroke: var(--info);
  stroke-dasharray: 5 3;
}

.pool {
  stroke: var(--water);
}
</style>
