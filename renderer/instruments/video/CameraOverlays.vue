<script setup lang="ts">
import { computed } from 'vue';
import { useDive } from '../../topside/streams';
import './overlays.css';
import PipeOverlay from './PipeOverlay.vue';
import VesselOverlay from './VesselOverlay.vue';

const { camera } = defineProps<{ camera: string; picture: { width: number; height: number } }>();

/** A mark that is older than this would point at where something was. */
const LIFE_S = 1;
const dive = useDive();
const shown = computed(() => {
  const { pipeline, vessels = [], detection } = dive.value.sights.get(camera) ?? {};
  const isCurrent = (sample?: { timeS: number }): boolean =>
    sample !== undefined && dive.value.nowS - sample.timeS < LIFE_S;
  return {
    pipeline: isCurrent(pipeline) ? pipeline : undefined,
    vessels: isCurrent(vessels.at(-1)) ? vessels : undefined,
    detection: isCurrent(detection) ? detection : undefined,
    zone: dive.value.latest.settings?.guardZones?.find((zone) => zone.camera === camera),
  };
});
</script>

<template>
  <PipeOverlay v-if="shown.pipeline" :estimate="shown.pipeline" />
  <VesselOverlay v-if="shown.vessels" :history="shown.vessels" :zone="shown.zone" />
  <svg
    v-if="shown.detection"
    class="overlay fill"
    :viewBox="`0 0 ${picture.width} ${picture.height}`"
    aria-hidden="true"
    data-detection
  >
    <circle :cx="shown.detection.xPx" :cy="shown.detection.yPx" :r="picture.width / 30" />
  </svg>
</template>
