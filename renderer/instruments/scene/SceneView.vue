<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { Site } from '../../../electron/contract/site';
import { Face } from '../../../electron/geometry/face';
import { pins } from '../../findings/selection';
import { colours } from '../../shell/colours';
import { NO_WEBGL, useDrawing, useSize } from '../../shell/drawing';
import { isConnected } from '../../topside/connection';
import { useInspection } from '../../topside/inspection';
import { useDive } from '../../topside/streams';
import { wallStatusOf } from '../wall-status';
import { DiveScene } from './dive-scene';
import { whereaboutsOf } from './whereabouts';

/** How many times further off than usual the view starts. */
const { remoteness = 1 } = defineProps<{ remoteness?: number }>();

const dive = useDive();
const { isOwn, site, coverage } = useInspection();
const canvas = useTemplateRef<HTMLCanvasElement>('canvas');
const size = useSize(canvas);

// By its text, because a recording repeats its site, and the dam need not be built again for that.
const siteText = computed(() => JSON.stringify(site.value ?? null));
const face = computed(() =>
  siteText.value === 'null' ? undefined : new Face(JSON.parse(siteText.value) as Site),
);
const whereabouts = computed(() => whereaboutsOf(dive.value, face.value));

const hasFailed = useDrawing(
  canvas,
  (element) => new DiveScene(element, remoteness),
  (scene) => {
    const wall = wallStatusOf(dive.value, isConnected.value);
    const rangeM = dive.value.latest.sonar?.rangeM ?? Infinity;
    scene.paint(
      {
        ...whereabouts.value,
        wall,
        rangeM,
        coverage: coverage.value,
        network: dive.value.latest.settings?.network,
        marker: dive.value.fresh('marker'),
        pins: isOwn.value ? pins.value : undefined,
        colours: colours.value,
      },
      size.value,
    );
  },
);

const basis = computed(() => {
  if (whereabouts.value.face) return '';
  return dive.value.latest.pose?.hasVelocity ? 'By dead reckoning' : 'Position unknown';
});
</script>

<template>
  <div class="fill">
    <canvas
      ref="canvas"
      class="fill"
      tabindex="0"
      role="application"
      aria-label="The vehicle and the dam in 3D. Drag or arrow keys turn, plus and minus zoom."
    />
    <p class="quiet">{{ hasFailed ? NO_WEBGL : basis }}</p>
  </div>
</template>

<style scoped>
p {
  position: absolute;
  bottom: 0.4rem;
  left: 0.7rem;
  font-size: 0.9rem;
}
</style>
