<script setup lang="ts">
import { computed } from 'vue';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import { order, state } from '../../topside/connection';
import SaveBar from '../SaveBar.vue';
import AddDeviceMenu from './AddDeviceMenu.vue';
import DeviceCard from './DeviceCard.vue';
import DeviceTraffic from './DeviceTraffic.vue';
import { addProfile, draft, isEdited, revert, saveProfiles } from './drafts';
import PortList from './PortList.vue';
import ProfileForm from './ProfileForm.vue';

const isLive = computed(() => state.dive.kind === 'live');

function onSubmit({ submitter }: SubmitEvent): void {
  saveProfiles(submitter?.getAttribute('value') === 'connect' ? 'connect' : undefined);
}
</script>

<template>
  <form @submit.prevent="onSubmit">
    <ProfileForm />
    <InstrumentPanel title="Devices" class="devices">
      <template #tools>
        <AddDeviceMenu label="Add a device…" />
        <span class="spacer" />
        <SaveBar :is-edited :verb="isLive ? 'Save and reconnect' : 'Save'" @revert="revert" />
        <button v-if="isLive" type="button" @click="order('dive.end', {})">Disconnect</button>
        <button v-else value="connect" :disabled="draft.devices.length === 0">Connect</button>
      </template>
      <div class="stack fill">
        <DeviceCard
          v-for="(device, i) in draft.devices"
          :key="i"
          v-model="draft.devices[i]"
          :health="isLive ? state.devices.find(({ name }) => name === device.name) : undefined"
          :is-name-taken="draft.devices.findIndex(({ name }) => name === device.name) < i"
          @remove="draft.devices.splice(i, 1)"
        />
        <p v-if="draft.devices.length === 0" class="row">
          <span class="quiet">Add your devices one by one, or</span>
          <button type="button" @click="addProfile('BlueROV2')">Start from a BlueROV2</button>
        </p>
        <template v-if="state.dive.kind === 'simulated'">
          <h3 class="caption">The simulator's devices</h3>
          <div v-for="health in state.devices" :key="health.name" class="card">
            <DeviceTraffic :health
              ><strong>{{ health.name }}</strong></DeviceTraffic
            >
          </div>
        </template>
      </div>
    </InstrumentPanel>
    <PortList />
  </form>
</template>

<style scoped>
form {
  display: grid;
  grid-template: auto minmax(0, 1fr) / 24rem minmax(0, 1fr);
  gap: var(--gap);
}

.devices {
  --column: 11rem;

  grid-row: span 2;
}
</style>
