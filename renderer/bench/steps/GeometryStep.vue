<script setup lang="ts">
import { computed } from 'vue';
import { BENCH_COMMANDS, type OpenBench } from '../../../electron/contract/bench';
import { mirrorSchema } from '../../../electron/contract/conic';
import { visibleBand } from '../../../electron/derived/conic-sensor';
import { degrees, radians } from '../../../electron/geometry/plane';
import { signed } from '../../instruments/format';
import NumberField from '../../shell/NumberField.vue';
import { order } from '../../topside/connection';
import { useSetting } from './setting';

const { bench } = defineProps<{ bench: OpenBench }>();

const { shape } = BENCH_COMMANDS['bench.set'];
const [coneRad, viewRad] = (['coneRad', 'viewRad'] as const).map((key) =>
  useSetting(
    () => bench.sensor[key],
    (value) => ({ [key]: value }),
  ),
);
const [xPx, yPx, radiusPx] = (['xPx', 'yPx', 'radiusPx'] as const).map((key) =>
  useSetting(
    () => (bench.sensor.mirror ? Number(bench.sensor.mirror[key].toFixed(1)) : undefined),
    (value) => ({ mirror: bench.sensor.mirror && { ...bench.sensor.mirror, [key]: value } }),
  ),
);
const band = computed(() => visibleBand(bench.sensor.coneRad, bench.sensor.viewRad));

const handedness = computed(() => {
  if (bench.awaiting === 'turn') return 'Now turn the robot to its left, by 30° or so.';
  if (bench.sensor.isMirrored === null)
    return 'Not checked yet. It needs a coloured light in view.';
  return bench.sensor.isMirrored
    ? 'The picture is mirrored. That is allowed for.'
    : 'The picture is not mirrored.';
});

/** For a rim that does not show: an outline to drag. */
async function placeByHand(): Promise<void> {
  if (!bench.picture) return;
  const picture = await createImageBitmap(new Blob([new Uint8Array(bench.picture.bytes)]));
  const { width, height } = picture;
  picture.close();
  const radiusPx = 0.45 * Math.min(width, height);
  order('bench.set', { mirror: { xPx: width / 2, yPx: height / 2, radiusPx, width, height } });
}
</script>

<template>
  <p>
    See that the blue outline lies on the mirror’s rim, and drag it if not. Then check the
    handedness.
  </p>
  <div class="fields">
    <NumberField
      v-model="coneRad"
      label="Cone angle"
      required
      :schema="shape.coneRad"
      unit="°"
      :scale="degrees(1)"
    />
    <NumberField
      v-model="viewRad"
      label="Camera’s field of view"
      required
      :schema="shape.viewRad"
      unit="°"
      :scale="degrees(1)"
    />
  </div>
  <p class="quiet">
    It sees from {{ signed(degrees(band.lowRad), 0) }}° to {{ signed(degrees(band.highRad), 0) }}°
    above the horizon.
  </p>

  <h3 class="caption">Mirror</h3>
  <template v-if="bench.sensor.mirror">
    <div class="fields three">
      <NumberField
        v-model="xPx"
        required
        :schema="mirrorSchema.shape.xPx"
        label="Centre, across"
        unit="px"
      />
      <NumberField
        v-model="yPx"
        required
        :schema="mirrorSchema.shape.yPx"
        label="Centre, down"
        unit="px"
      />
      <NumberField
        v-model="radiusPx"
        label="Radius"
        unit="px"
        required
        :schema="mirrorSchema.shape.radiusPx"
      />
    </div>
    <button @click="order('bench.set', { mirror: null })">Find it again</button>
  </template>
  <template v-else>
    <p class="warning">Looking for the rim. It shows best in a lit room.</p>
    <button :disabled="!bench.picture" @click="placeByHand">Place it by hand</button>
  </template>

  <h3 class="caption">Handedness</h3>
  <p class="quiet">
    A mirror can reverse left and right. One turn to the left shows whether it does.
  </p>
  <p
    role="status"
    aria-label="Handedness"
    :class="bench.awaiting || bench.sensor.isMirrored === null ? 'warning' : 'good'"
  >
    {{ handedness }}
  </p>
  <button :disabled="!bench.sighting?.spots.length" @click="order('bench.checkHandedness', {})">
    Check the handedness
  </button>
  <button v-if="bench.robot" @click="order('bench.turnRobot', { angleRad: radians(30) })">
    Turn the robot 30° left
  </button>
</template>

<style scoped>
.three {
  --columns: 3;

  column-gap: 0.4rem;
}
</style>
