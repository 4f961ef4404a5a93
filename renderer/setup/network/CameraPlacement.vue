<script setup lang="ts">
import { computed, onUnmounted, ref, watch, watchEffect } from 'vue';
import { USUAL_VIEW_RAD } from '../../../electron/contract/equipment';
import type { Optics } from '../../../electron/contract/lens';
import { Face } from '../../../electron/geometry/face';
import { resized } from '../../../electron/geometry/lens';
import type { PicturePoint } from '../../../electron/geometry/projection';
import CameraView from '../../instruments/video/CameraView.vue';
import { pictureTool } from '../../instruments/video/picture-tool';
import ChoiceField from '../../shell/ChoiceField.vue';
import FileButton from '../../shell/FileButton.vue';
import IconButton from '../../shell/IconButton.vue';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import LengthField from '../../shell/LengthField.vue';
import StationField from '../../shell/StationField.vue';
import { ask, refusal, showRefusal, state } from '../../topside/connection';
import { useDive } from '../../topside/streams';
import { uploadFile } from '../../topside/upload';
import { copyOf } from '../draft';

interface Surveyed extends PicturePoint {
  stationM?: number;
  outM?: number;
  elevationM?: number;
  errorPx?: number;
}

const dive = useDive();
const ashore = computed(
  () => dive.value.latest.settings?.profile.devices.filter(({ isAshore }) => isAshore) ?? [],
);
const chosen = ref('');
const device = computed(
  () => ashore.value.find(({ name }) => name === chosen.value) ?? ashore.value.at(0),
);
const name = computed(() => device.value?.name);
const points = ref<Surveyed[]>([]);
const lens = ref<Optics>();
let size = { widthPx: 1, heightPx: 1 };

watch(name, () => ([points.value, lens.value] = [[], undefined]));
watchEffect(() => {
  pictureTool.value =
    name.value === undefined
      ? undefined
      : {
          camera: name.value,
          points: [...points.value],
          put(point, { width, height }) {
            size = { widthPx: width, heightPx: height };
            points.value.push({ ...point, elevationM: state.inspection.site?.poolLevelM });
          },
        };
});
onUnmounted(() => (pictureTool.value = undefined));

async function place(): Promise<void> {
  const { site } = state.inspection;
  if (!site || !device.value) throw new Error('Describe the site first.');
  const surveyed = points.value.map(({ x, y, stationM = 0, outM = 0, elevationM = 0 }) => {
    const { xM, yM } = new Face(site).poseAt(stationM, outM);
    return {
      world: [xM, yM, site.poolLevelM - elevationM] as const,
      pixel: { xPx: x * size.widthPx - 0.5, yPx: y * size.heightPx - 0.5 },
    };
  });
  const known = lens.value ?? (device.value.lens && resized(device.value.lens, size));
  const camera = {
    id: device.value.name,
    size,
    ...(known ? copyOf(known) : { viewRad: device.value.viewRad ?? USUAL_VIEW_RAD }),
  };
  refusal.value = '';
  const errorsPx = await ask('network.place', { camera, points: surveyed });
  errorsPx.forEach((errorPx, i) => (points.value[i].errorPx = errorPx));
}

async function importFile([file]: File[]): Promise<void> {
  lens.value =
    (await ask('network.import', { upload: await uploadFile(file), id: name.value })) ?? undefined;
}
</script>

<template>
  <InstrumentPanel title="Place a camera">
    <template #tools>
      <ChoiceField
        v-if="name"
        label="Camera"
        is-bare
        :choices="ashore.map((each) => [each.name, each.name] as const)"
        :model-value="name"
        @update:model-value="chosen = $event"
      />
      <span class="quiet spacer">{{ lens ? 'Its lens is imported.' : '' }}</span>
      <FileButton label="Import calibration…" @chosen="importFile($event).catch(showRefusal)" />
    </template>
    <form v-if="name" class="fill" @submit.prevent="place().catch(showRefusal)">
      <div class="picture"><CameraView :key="name" class="fill" :camera="name" /></div>
      <div class="stack">
        <p class="quiet">Click four or more surveyed points, and give each one's place.</p>
        <div v-for="(point, i) in points" :key="i" class="card" data-point>
          <p class="field">
            <strong>Point {{ i + 1 }}</strong>
            <span class="spacer quiet">{{
              point.errorPx === undefined ? '' : `${point.errorPx.toFixed(1)} px`
            }}</span>
            <IconButton
              class="small plain"
              icon="close"
              :label="`Remove point ${i + 1}`"
              @click="points.splice(i, 1)"
            />
          </p>
          <div class="fields">
            <StationField v-model="point.stationM" label="Station" required />
            <LengthField v-model="point.outM" label="Out" required />
            <LengthField v-model="point.elevationM" label="Elevation" required />
          </div>
        </div>
        <button class="primary" :disabled="points.length < 4">Place it</button>
      </div>
    </form>
    <template v-if="!name" #empty
      >Connect a camera that is not on the vehicle, or import the cameras' calibration.</template
    >
  </InstrumentPanel>
</template>

<style scoped>
form {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 24rem;
}

.fields {
  --columns: 3;
  --column: 0rem;
}

.picture {
  align-self: start;
  position: relative;
  aspect-ratio: 16 / 9;
  background: #000000;
  color: #ffffff;
}
</style>
