<script setup lang="ts">
import { computed } from 'vue';
import { tiltRadOf } from '../../../electron/contract/equipment';
import { degrees } from '../../../electron/geometry/plane';
import { signed } from '../../instruments/format';
import DockGroup from '../../shell/DockGroup.vue';
import IconButton from '../../shell/IconButton.vue';
import { order } from '../../topside/connection';
import { useDive } from '../../topside/streams';
import { ACTIONS } from '../input/actions';

const dive = useDive();
const lights = computed(() => {
  const share = dive.value.latest.vehicle?.lights;
  return share === undefined ? '–' : `${Math.round(100 * share)} %`;
});
const tilt = computed(() => {
  const share = dive.value.latest.vehicle?.tilt;
  return share === undefined ? '–' : `${signed(degrees(tiltRadOf(share)), 0)}°`;
});
</script>

<template>
  <DockGroup title="Lights, tilt">
    <p class="field">
      <IconButton icon="minus" label="Dimmer" @click="ACTIONS.dimmer" />
      <span class="spacer" role="status" aria-label="Lights">{{ lights }}</span>
      <IconButton icon="plus" label="Brighter" @click="ACTIONS.brighter" />
    </p>
    <p class="field">
      <IconButton icon="down" label="Tilt down" @click="ACTIONS['tilt down']" />
      <button class="spacer plain" title="Level the camera" @click="order('pilot.tilt', { by: 0 })">
        <span class="unseen">Level the camera from</span> {{ tilt }}
      </button>
      <IconButton icon="up" label="Tilt up" @click="ACTIONS['tilt up']" />
    </p>
  </DockGroup>
</template>

<style scoped>
.spacer {
  font-weight: 550;
  text-align: center;
}
</style>
