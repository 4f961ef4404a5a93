<script setup lang="ts">
import type { Device } from '../../../electron/contract/profile';
import CompassRibbon from './CompassRibbon.vue';
import HorizonLine from './HorizonLine.vue';
import ReadoutBand from './ReadoutBand.vue';
import SensorLights from './SensorLights.vue';

/** `camera` is the one whose picture it lies over, if any. */
defineProps<{ camera?: Device; hasWall: boolean }>();
</script>

<template>
  <section class="hud" :class="{ dark: camera }" aria-label="Instruments">
    <HorizonLine v-if="camera && !camera.isDownward" />
    <div class="head" :class="{ surface: !camera }">
      <SensorLights :has-wall />
      <CompassRibbon />
    </div>
    <div class="cues"><slot /></div>
    <ReadoutBand class="foot" :class="{ surface: !camera }" :has-wall />
  </section>
</template>

<style scoped>
.hud {
  position: relative;
  display: grid;
  grid-template: var(--head) minmax(0, 1fr) var(--foot) / minmax(0, 1fr);
  overflow: hidden;
  border-radius: var(--radius);
  pointer-events: none;
}

.head {
  display: grid;
  grid-template-columns: minmax(0, 1fr) min(25rem, 34%) minmax(0, 1fr);
  align-items: center;
  padding-inline: 1.1rem;
}

.cues {
  position: relative;
  z-index: 3;
}

/* The picture is shaded behind the figures, so that they can be read against white concrete. */
.dark {
  --quiet: #d3dde4;
  --danger: #ffa39c;
  background:
    linear-gradient(#000000b8, #00000078 calc(0.8 * var(--head)), transparent) top / 100%
      calc(1.6 * var(--head)) no-repeat,
    linear-gradient(to top, #000000c8, #00000088 calc(0.85 * var(--foot)), transparent) bottom /
      100% calc(1.45 * var(--foot)) no-repeat;
}
</style>
