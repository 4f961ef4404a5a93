<script setup lang="ts">
import { ref, watchEffect } from 'vue';
import { pinSchema, type FootagePart, type Pin } from '../../electron/contract/footage';
import { partTitle, scaleText } from '../../electron/derived/footage-text';
import { goToMoment } from '../findings/selection';
import LengthField from '../shell/LengthField.vue';
import StationField from '../shell/StationField.vue';
import { order } from '../topside/connection';

const { recording, part, index } = defineProps<{
  recording: string;
  part: FootagePart;
  index: number;
  isOrigin: boolean;
}>();

const [stationM, depthM] = [ref<number>(), ref<number>()];
watchEffect(() => {
  [stationM.value, depthM.value] = [part.pin?.stationM, part.pin?.depthM];
});

function setPin(pin: Pin | null): void {
  order('corrections.pin', { recording, part: index, pin });
}
</script>

<template>
  <form
    class="row wrapping"
    :aria-label="partTitle(part, index)"
    @submit.prevent="stationM !== undefined && setPin({ stationM, depthM })"
  >
    <strong>{{ partTitle(part, index) }}</strong>
    <button type="button" @click="goToMoment({ recording, timeS: part.spansS[0][0] })">
      Replay
    </button>
    <template v-if="part.recorded">
      <StationField v-model="stationM" label="Station as it begins" required />
      <LengthField
        v-if="!part.hasDepth"
        v-model="depthM"
        label="Depth"
        :schema="pinSchema.shape.depthM"
        :required="!isOrigin"
      />
      <button>Pin</button>
      <button v-if="part.pin" type="button" @click="setPin(null)">Unpin</button>
      <span v-else-if="isOrigin" class="quiet">Stations count from here.</span>
      <span v-else class="warning">▲ It has no place until it is pinned.</span>
    </template>
    <span v-else class="warning">▲ It {{ scaleText(part) }}. Import it again to give one.</span>
  </form>
</template>
