<script setup lang="ts">
import { computed } from 'vue';
import { labelOf } from '../../electron/contract/finding';
import SampleOffer from '../report/SampleOffer.vue';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import { state } from '../topside/connection';
import { useDive } from '../topside/streams';
import AssistControls from './AssistControls.vue';
import FixControls from './FixControls.vue';
import { ACTIONS, isArmed } from './input/actions';
import { giveUpControl, hasControl, takeControl } from './input/control';
import { KEY_LEGEND } from './input/keyboard';
import { padName } from './input/piloting';
import PreDiveChecklist from './PreDiveChecklist.vue';
import VehicleControls from './VehicleControls.vue';

const dive = useDive();
const lastMark = computed(() =>
  state.findings
    .slice(-1)
    .map((finding) => `${labelOf(finding)} marked`)
    .join(),
);
const hasVehicle = computed(() => dive.value.latest.vehicle !== undefined);
const input = computed(() => {
  if (isArmed.value && state.pilot.input === 'must centre')
    return { tone: 'warning', text: '▲ Centre the sticks' };
  return { tone: 'quiet', text: padName.value === undefined ? 'Keyboard' : 'Gamepad and keyboard' };
});
</script>

<template>
  <InstrumentPanel title="Dive">
    <div class="stack fill">
      <p v-if="hasControl" class="field">
        <span class="spacer clipped" :class="input.tone" role="status" aria-label="Input">{{
          input.text
        }}</span>
        <button v-if="!isArmed" @click="giveUpControl">Just watch</button>
      </p>
      <p v-else class="field">
        <span class="spacer warning" role="status" aria-label="Input">▲ Watching only</span>
        <button @click="takeControl()">Take control</button>
      </p>
      <fieldset :disabled="!hasControl">
        <template v-if="hasVehicle">
          <VehicleControls />
          <AssistControls v-if="isArmed" />
          <PreDiveChecklist v-else />
        </template>
        <p v-else class="quiet">
          No vehicle has been heard, so there is nothing to fly. Look at it in Set-up.
        </p>
        <FixControls />
      </fieldset>
      <p class="field">
        <button class="spacer" @click="ACTIONS.mark">Mark finding</button>
        <strong role="status" aria-label="Last finding">{{ lastMark }}</strong>
      </p>
      <SampleOffer v-if="!isArmed && state.findings.length === 0" />
      <span class="spacer" />
      <dl aria-label="Keys">
        <div v-for="[keys, meaning] in KEY_LEGEND" :key="keys" class="field">
          <dt>
            <kbd v-for="key in keys.split(' ')" :key="key">{{ key }}</kbd>
          </dt>
          <dd class="quiet">{{ meaning }}</dd>
        </div>
      </dl>
    </div>
  </InstrumentPanel>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto auto;
  gap: 0.2rem;
  margin: 0;
  font-size: 0.85rem;
}

dd {
  margin: 0;
}

kbd {
  display: inline-block;
  min-width: 1.3rem;
  margin-right: 0.1rem;
  padding: 0 0.2rem;
  border: 1px solid var(--line);
  border-radius: 0.2rem;
  font: inherit;
  text-align: center;
}
</style>
