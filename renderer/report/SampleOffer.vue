<script setup lang="ts">
import { chosenNumber } from '../findings/selection';
import JobProgress from '../shell/JobProgress.vue';
import { screen } from '../shell/screens';
import { order, state } from '../topside/connection';

function open(): void {
  order('sample.open', {});
  chosenNumber.value = undefined;
  if (screen.value !== 'Report') screen.value = 'Findings';
}
</script>

<template>
  <template v-if="state.dive.kind !== 'live'">
    <JobProgress
      label="Flying the sample"
      :job="state.sample"
      @cancel="order('sample.cancel', {})"
    />
    <p v-if="state.sample.phase === 'running'" class="quiet">
      The simulator is flying a survey, marking what it finds and joining the mosaic. This is done
      only once.
    </p>
    <button v-else @click="open">See a finished inspection</button>
  </template>
</template>
