<script setup lang="ts">
import { computed } from 'vue';
import { tiltRadOf } from '../../electron/contract/equipment';
import { VEHICLE_MODES } from '../../electron/contract/piloting';
import { degrees } from '../../electron/geometry/plane';
import { signed } from '../instruments/format';
import { isConnected, order } from '../topside/connection';
import { useDive } from '../topside/streams';
import { ACTIONS } from './input/actions';

const dive = useDive();
const vehicle = computed(() => dive.value.latest.vehicle);
const arming = computed(() => {
  if (!vehicle.value || !isConnected.value || dive.value.isStale(vehicle.value))
    return { tone: 'danger', text: '✕ Silent' };
  return vehicle.value.isArmed
    ? { tone: 'warning', text: '▲ Armed' }
    : { tone: 'quiet', text: '○ Disarmed' };
});
const battery = computed(() => {
  const { battery: reading } = dive.value.latest;
  if (!reading || dive.value.isStale(reading)) return '';
  const left = reading.remaining === undefined ? '' : ` ${Math.round(100 * reading.remaining)} %`;
  return `${reading.voltageV.toFixed(1)} V${left}`;
});
const lights = computed(() =>
  vehicle.value?.lights === undefined ? '–' : `${Math.round(100 * vehicle.value.lights)} %`,
);
const tilt = computed(() =>
  vehicle.value?.tilt === undefined ? '–' : `${signed(degrees(tiltRadOf(vehicle.value.tilt)), 0)}°`,
);
</script>

<template>
  <p class="field">
    <strong class="spacer arming" :class="arming.tone" role="status" aria-label="Vehicle">{{
      arming.text
    }}</strong>
    <span title="Battery">{{ battery }}</span>
  </p>
  <!-- A mode shows as chosen only once the vehicle has said so. -->
  <div class="modes" role="group" aria-label="Vehicle mode">
    <button
      v-for="mode in VEHICLE_MODES"
      :key="mode"
      :aria-pressed="vehicle?.mode === mode"
      @click="order('pilot.mode', { mode })"
    >
      {{ mode[0].toUpperCase() + mode.slice(1) }}
    </button>
  </div>
  <p v-if="vehicle && !VEHICLE_MODES.some((mode) => mode === vehicle?.mode)" class="warning">
    ▲ In {{ vehicle.mode }} mode
  </p>
  <p class="field">
    <span class="quiet spacer">Lights</span>
    <span role="status" aria-label="Lights">{{ lights }}</span>
    <button aria-label="Dimmer" @click="ACTIONS.dimmer">−</button>
    <button aria-label="Brighter" @click="ACTIONS.brighter">+</button>
  </p>
  <p class="field">
    <span class="quiet spacer">Tilt</span>
    <span>{{ tilt }}</span>
    <button @click="order('pilot.tilt', { by: 0 })">Level</button>
    <button aria-label="Tilt down" @click="ACTIONS['tilt down']">−</button>
    <button aria-label="Tilt up" @click="ACTIONS['tilt up']">+</button>
  </p>
</template>

<style scoped>
.arming {
  font-size: 1.25rem;
}

.modes {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 2px;
}
</style>
