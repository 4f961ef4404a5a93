<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { OpenBench } from '../../../electron/contract/bench';
import { visibleBand } from '../../../electron/derived/conic-sensor';
import { degrees } from '../../../electron/geometry/plane';
import { signed } from '../../instruments/format';
import { useDrawing } from '../../shell/drawing';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import { Panorama } from './panorama';
import { usePicture } from './picture';

const { bench } = defineProps<{ bench: OpenBench }>();
const picture = usePicture(() => bench.picture);
const band = computed(() => visibleBand(bench.sensor.coneRad, bench.sensor.viewRad));

useDrawing(
  useTemplateRef<HTMLCanvasElement>('canvas'),
  (canvas) => new Panorama(canvas),
  (panorama) => {
    const { mirror, isMirrored } = bench.sensor;
    if (picture.value && mirror) panorama.paint(picture.value, mirror, isMirrored ?? false);
  },
);
</script>

<template>
  <InstrumentPanel title="Panorama">
    <template #tools
      ><span class="quiet">elevation against bearing from the sensor’s axis</span></template
    >
    <div class="plot fill quiet">
      <div class="axis upright">
        <span>{{ signed(degrees(band.highRad), 0) }}°</span>
        <span>{{ signed(degrees(band.lowRad), 0) }}°</span>
      </div>
      <canvas
        ref="canvas"
        role="img"
        aria-label="The mirror, unwrapped"
        :class="{ stale: !bench.sighting }"
      />
      <div class="axis level">
        <span v-for="deg in [0, 90, 180, 270, 360]" :key="deg">{{ deg }}°</span>
      </div>
    </div>
    <template v-if="!bench.sensor.mirror" #empty>The panorama needs the mirror’s outline.</template>
  </InstrumentPanel>
</template>

<style scoped>
.plot {
  display: grid;
  grid-template: minmax(0, 1fr) auto / auto minmax(0, 1fr);
  gap: 0.2rem 0.4rem;
  padding: 0 1.2rem 0.3rem 0.7rem;
  font-size: 0.85rem;
}

canvas {
  width: 100%;
  height: 100%;
}

.stale {
  opacity: 0.4;
}

.axis {
  display: flex;
  justify-content: space-between;
}

.upright {
  flex-direction: column;
  text-align: right;
}

.level {
  grid-column: 2;
}

.level span {
  display: flex;
  justify-content: center;
  width: 0;
}
</style>
