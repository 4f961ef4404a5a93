<script setup lang="ts">
import { computed } from 'vue';
import { isConnected } from '../../topside/connection';
import { useDive } from '../../topside/streams';
import { horizonOf } from './horizon';

/** A unit is a degree of pitch, and the rungs are ten apart. */
const LADDER = 'M-38,1.2V0H-14M14,0H38V1.2M-17,-10h3m28,0h3M-17,10h3m28,0h3';
const BOW = 'M-4,0h2.4M1.6,0H4M0,-1.6V-3';

const dive = useDive();
const transform = computed(() => {
  const attitude = isConnected.value && dive.value.fresh('attitude');
  if (!attitude) return undefined;
  const { clockwiseDeg, downDeg } = horizonOf(attitude);
  return `rotate(${clockwiseDeg.toFixed(1)}) translate(0 ${downDeg.toFixed(1)})`;
});
</script>

<template>
  <svg v-if="transform" class="fill" viewBox="-50 -45 100 90" aria-hidden="true" data-horizon>
    <g v-for="layer in ['halo', 'line']" :key="layer" :class="layer">
      <path :d="LADDER" :transform />
      <path :d="BOW" />
    </g>
  </svg>
</template>

<style scoped>
path {
  fill: none;
  stroke-linecap: round;
  vector-effect: non-scaling-stroke;
}

.halo {
  stroke: #00000070;
  stroke-width: 3.5;
}

.line {
  stroke: #ffffff;
  stroke-width: 1.5;
}
</style>
