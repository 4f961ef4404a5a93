<script setup lang="ts">
import { computed } from 'vue';
import type { SampleOf } from '../../../electron/contract/samples';
import { GUARD_HORIZON_S, type GuardZone } from '../../../electron/contract/vision';

/** `history` is one camera's recent estimates, the latest last. */
const { history, zone } = defineProps<{
  history: readonly SampleOf<'vessels'>[];
  zone?: GuardZone;
}>();

type Vessel = SampleOf<'vessels'>['vessels'][number];
const latest = computed(() => history[history.length - 1]);
const waterline = ({ box }: Vessel, aheadS = 0, { x, y } = { x: 0, y: 0 }): string =>
  `${box.x + box.width / 2 + x * aheadS},${box.y + box.height + y * aheadS}`;
const trailOf = (id: number): string =>
  history
    .flatMap(({ vessels }) =>
      vessels
        .filter((each) => each.id === id && each.status === 'tracking')
        .map((each) => waterline(each)),
    )
    .join(' ');
const corners = computed(() =>
  zone?.corners.map(({ x, y }) => `${x * latest.value.width},${y * latest.value.height}`).join(' '),
);
</script>

<template>
  <svg class="overlay fill" :viewBox="`0 0 ${latest.width} ${latest.height}`" aria-hidden="true">
    <polygon v-if="corners" class="zone" :points="corners" />
    <g v-for="vessel in latest.vessels" :key="vessel.id" :class="vessel.status">
      <polyline class="trail" :points="trailOf(vessel.id)" />
      <polyline
        class="course"
        :points="`${waterline(vessel)} ${waterline(vessel, GUARD_HORIZON_S, vessel.velocity)}`"
      />
      <rect class="outline" v-bind="vessel.box" />
      <text :x="vessel.box.x" :y="vessel.box.y" dy="-0.3em" :font-size="latest.width / 34">
        {{ vessel.id }}{{ vessel.status === 'coasting' ? ' predicted' : '' }}
      </text>
    </g>
  </svg>
  <p class="verdict" role="status" aria-label="Vessels">
    {{ latest.vessels.length === 0 ? '○ No vessels' : `● ${latest.vessels.length} in view` }}
  </p>
</template>
