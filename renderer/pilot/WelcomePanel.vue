<script setup lang="ts">
import SampleOffer from '../report/SampleOffer.vue';
import OpenLogButton from '../review/OpenLogButton.vue';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import { screen } from '../shell/screens';
import { order, state } from '../station/station';
</script>

<template>
  <InstrumentPanel title="No dive">
    <template #empty>
      <p>Try the console on a simulated dam.</p>
      <p class="row">
        <button class="primary" @click="order('dive.simulate', { dam: 'arched' })">
          Simulate an arch dam
        </button>
        <button @click="order('dive.simulate', { dam: 'straight' })">
          Simulate a straight dam
        </button>
      </p>
      <SampleOffer />
      <p>Or dive with your own vehicle.</p>
      <p class="row">
        <button v-if="state.profiles[0].devices.length > 0" @click="order('dive.connect', {})">
          Connect to {{ state.profiles[0].name }}
        </button>
        <button @click="screen = 'Set-up'">Set up devices</button>
      </p>
      <p>Or play a sonar log. You can also drop one on this window.</p>
      <OpenLogButton />
    </template>
  </InstrumentPanel>
</template>
