<script setup lang="ts">
import { computed, ref } from 'vue';
import LensCertificate from '../../certificates/LensCertificate.vue';
import CameraView from '../../instruments/video/CameraView.vue';
import ChoiceField from '../../shell/ChoiceField.vue';
import FileButton from '../../shell/FileButton.vue';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import { order, showRefusal, state } from '../../topside/connection';
import { useDive } from '../../topside/streams';
import { setupPage } from '../pages';
import BoardOverlay from './BoardOverlay.vue';
import CalibrationSteps from './CalibrationSteps.vue';
import { lensText } from './guidance';
import { importLens, saveLens } from './saving';

const dive = useDive();
const cameras = computed(() => state.profiles[0].devices.filter(({ model }) => model === 'camera'));
const chosen = ref(state.lensSession?.camera);
const camera = computed(
  () => cameras.value.find(({ name }) => name === chosen.value) ?? cameras.value.at(0),
);
const name = computed(() => camera.value?.name ?? '');
const hasPicture = computed(
  () => state.dive.kind === 'live' && dive.value.video.cameras.includes(name.value),
);
const session = computed(() =>
  state.lensSession?.camera === name.value ? state.lensSession : undefined,
);
</script>

<template>
  <div class="page">
    <InstrumentPanel title="Lens">
      <template #tools>
        <ChoiceField
          v-if="camera"
          label="Camera"
          is-bare
          :choices="cameras.map((each) => [each.name, each.name] as const)"
          :model-value="name"
          @update:model-value="chosen = $event"
        />
      </template>
      <div v-if="camera" class="stack fill">
        <p role="status" aria-label="Lens in use" :class="camera.lens ? 'good' : 'warning'">
          {{
            camera.lens
              ? `● ${lensText(camera.lens)}.`
              : '▲ Not calibrated, so sizes have wide error bars.'
          }}
        </p>
        <p class="row">
          <FileButton
            label="Import a lens…"
            @chosen="importLens(name, $event[0]).catch(showRefusal)"
          />
          <button v-if="camera.lens" @click="saveLens(name, undefined).catch(showRefusal)">
            Forget the lens
          </button>
        </p>
        <CalibrationSteps :camera="name" :has-picture :session />
        <LensCertificate v-if="camera.lens" :camera="name" />
      </div>
      <template v-if="!camera" #empty>
        Add a camera to the profile first.
        <button @click="setupPage = 'Devices'">Go to Devices</button>
      </template>
    </InstrumentPanel>
    <InstrumentPanel title="Picture">
      <CameraView v-if="hasPicture" :key="name" class="fill picture" :camera="name">
        <BoardOverlay
          v-if="session?.latest"
          :latest="session.latest"
          :parts-seen="session.partsSeen"
        />
      </CameraView>
      <template v-if="!hasPicture" #empty>
        <template v-if="camera && state.dive.kind === 'live'"
          >{{ name }} gives no picture. Its card in Devices says why.</template
        >
        <template v-else>
          The camera's picture shows here once it is connected.
          <button v-if="camera" @click="order('dive.connect', {})">Connect</button>
        </template>
      </template>
    </InstrumentPanel>
  </div>
</template>

<style scoped>
.page {
  display: grid;
  grid-template: minmax(0, 1fr) / 29rem minmax(0, 1fr);
  gap: 0.4rem;
}

.picture {
  background: #000000;
}
</style>
