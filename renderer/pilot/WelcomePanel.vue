<script setup lang="ts">
import { ref, watchEffect } from 'vue';
import { SCENARIOS } from '../../electron/contract/scenarios';
import SampleOffer from '../report/SampleOffer.vue';
import OpenLogButton from '../review/OpenLogButton.vue';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import LengthField from '../shell/LengthField.vue';
import { screen } from '../shell/screens';
import { order, state } from '../topside/connection';

const STOCK_SCENARIOS = SCENARIOS.filter((scenario) => scenario !== 'own site');

const poolLevelM = ref<number>();
watchEffect(() => (poolLevelM.value = state.nextDive.poolLevelM ?? undefined));
</script>

<template>
  <InstrumentPanel title="No dive">
    <template #empty>
      <p>Try the console in the simulator.</p>
      <p class="row wrapping">
        <button
          v-for="(scenario, i) in STOCK_SCENARIOS"
          :key="scenario"
          :class="{ primary: i === 0 }"
          @click="order('dive.simulate', { scenario })"
        >
          {{ scenario[0].toUpperCase() + scenario.slice(1) }}
        </button>
      </p>
      <p v-if="state.inspection.site">
        <button class="rehearse" @click="order('dive.simulate', { scenario: 'own site' })">
          Rehearse at {{ state.inspection.site.name }}
        </button>
      </p>
      <SampleOffer />
      <p>Or dive with your own vehicle.</p>
      <form
        class="row"
        @submit.prevent="order('dive.connect', poolLevelM === undefined ? {} : { poolLevelM })"
      >
        <template v-if="state.profiles[0].devices.length > 0">
          <LengthField
            v-if="state.nextDive.poolLevelM !== null"
            v-model="poolLevelM"
            label="Pool level now"
            required
          />
          <button>Connect to {{ state.profiles[0].name }}</button>
        </template>
        <button type="button" @click="screen = 'Set-up'">Set up devices</button>
      </form>
      <p>Or play a sonar log. You can also drop one on this window.</p>
      <OpenLogButton />
    </template>
  </InstrumentPanel>
</template>

<style scoped>
form {
  color: var(--text);
}

.rehearse {
  max-width: 36em;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
