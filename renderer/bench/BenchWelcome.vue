<script setup lang="ts">
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import { order, state } from '../topside/connection';
import { step } from './progress';

function start(source: 'live' | 'simulated'): void {
  step.value = 'Geometry';
  order('bench.start', { source });
}
</script>

<template>
  <InstrumentPanel title="Conic sensor">
    <template #empty>
      <h1>Calibrate the conic sensor</h1>
      <p>
        Six steps find the mirror, teach the lights, and work out from a short drive where the
        sensor sits on its robot. You need one coloured light and a few metres of floor.
      </p>
      <div class="row">
        <button class="primary" @click="start('live')">Connect the sensor</button>
        <button @click="start('simulated')">Use a simulated robot</button>
      </div>
      <p>
        Connecting opens the camera and encoders of “{{ state.profiles[0].name }}”, and nothing
        else.
      </p>
      <p v-if="state.bench.saved">
        In use: the calibration of
        {{ new Date(state.bench.saved.calibration.savedAt).toLocaleString() }}.
      </p>
    </template>
  </InstrumentPanel>
</template>

<style scoped>
h1 {
  color: var(--text);
}

p {
  max-width: 38rem;
}
</style>
