<script setup lang="ts">
import { computed } from 'vue';
import { degrees } from '../../../electron/geometry/plane';
import { isConnected } from '../../topside/connection';
import { useDive } from '../../topside/streams';
import { compass } from '../format';
import { ageOf } from './readouts';

/** The ribbon is drawn in degrees, and runs on past north at both ends by more than is shown. */
const BEARINGS = Array.from({ length: 97 }, (_, i) => 5 * i - 60);
const TICKS = BEARINGS.map((deg) => `M${deg},0v${deg % 15 === 0 ? 2.6 : 1.4}`).join('');
const POINTS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];
const LABELS = BEARINGS.filter((deg) => deg % 15 === 0).map((x) => {
  const deg = (x + 360) % 360;
  return { x, isPoint: deg % 45 === 0, text: deg % 45 === 0 ? POINTS[deg / 45] : String(deg) };
});

const dive = useDive();
const headingRad = computed(() => dive.value.latest.heading?.headingRad);
const figure = computed(() =>
  headingRad.value === undefined ? '–' : `${compass(headingRad.value)}°`,
);
const shiftDeg = computed(() => (((degrees(headingRad.value ?? 0) % 360) + 360) % 360).toFixed(1));
const isStale = computed(
  () => ageOf(dive.value, dive.value.latest.heading, isConnected.value).isStale,
);
</script>

<template>
  <div class="ribbon">
    <svg v-if="headingRad !== undefined" class="fill" viewBox="-50 0 100 10" aria-hidden="true">
      <g :transform="`translate(-${shiftDeg})`">
        <g v-once>
          <path :d="TICKS" />
          <text v-for="{ x, text, isPoint } in LABELS" :key="x" :x y="7" :class="{ isPoint }">
            {{ text }}
          </text>
        </g>
      </g>
    </svg>
    <p data-readout="Heading" :class="{ stale: isStale }">
      <span class="unseen">Heading</span> {{ figure }}
    </p>
  </div>
</template>

<style scoped>
.ribbon {
  position: relative;
  display: grid;
  height: 2.5rem;
  place-items: end center;
}

svg {
  mask-image: linear-gradient(to right, transparent, #000000 18% 82%, transparent);
}

path {
  stroke: var(--text);
  stroke-width: 0.4;
}

text {
  fill: var(--text);
  font-size: 3.3px;
  text-anchor: middle;
}

.isPoint {
  font-size: 4px;
  font-weight: 750;
}

p {
  position: relative;
  width: 5rem;
  border: 1px solid var(--text);
  border-radius: var(--control-radius);
  background: var(--page);
  font-size: 1.6rem;
  font-weight: 620;
  line-height: 1.15;
  text-align: center;
}

/* The lubber line. */
p::before {
  position: absolute;
  bottom: 100%;
  left: calc(50% - 0.35rem);
  border: 0.35rem solid transparent;
  border-bottom: 0.5rem solid var(--text);
  content: '';
}

.stale {
  color: var(--quiet);
  text-decoration: line-through;
}
</style>
