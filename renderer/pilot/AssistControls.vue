<script setup lang="ts">
import { computed } from 'vue';
import { surveySchema } from '../../electron/contract/site';
import { clockText } from '../../electron/derived/units';
import { pins, pinsOf } from '../findings/selection';
import NumberField from '../shell/NumberField.vue';
import { order, state, unit } from '../topside/connection';
import { streams } from '../topside/streams';
import { ACTIONS, chosenStandOffM, standOffM } from './input/actions';

const PHASES = { planned: 'Planned', flying: 'Flying', paused: 'Paused' } as const;
const survey = computed(() => state.pilot.survey);

const hasPipeTracker = computed(() =>
  streams.live.value.latest.settings?.tasks?.some(({ task }) => task.tracker === 'pipeline'),
);
const isFollowing = computed(() => state.pilot.mode.name === 'follow pipe');
const destinations = computed(() => [
  ...pins.value,
  ...pinsOf(state.inspection.earlier?.findings ?? []).map((pin) => ({
    ...pin,
    label: `Earlier ${pin.label}`,
  })),
]);

function flyBack({ target }: Event): void {
  const menu = target as HTMLSelectElement;
  const { stationM, elevationM } = destinations.value[Number(menu.value)];
  order('pilot.plan', { over: { stationM, elevationM } });
  menu.value = '';
}

function changeStandOff(metres: number | undefined): void {
  chosenStandOffM.value = metres;
  if (state.pilot.mode.name === 'wall hold') order('pilot.hold', { standOffM: standOffM.value });
}
</script>

<template>
  <h3 class="caption">Assistance</h3>
  <p class="field">
    <button
      class="spacer"
      :aria-pressed="state.pilot.mode.name === 'wall hold'"
      @click="ACTIONS['wall hold']"
    >
      Wall hold
    </button>
    <NumberField
      label="at"
      aria-label="Stand-off"
      :unit="unit.symbol"
      :scale="unit.perM"
      :schema="surveySchema.shape.standOffM"
      :model-value="standOffM"
      @update:model-value="changeStandOff"
    />
  </p>
  <button
    v-if="hasPipeTracker"
    :aria-pressed="isFollowing"
    @click="order(isFollowing ? 'pilot.byHand' : 'pilot.followPipe', {})"
  >
    Follow pipe
  </button>
  <select v-if="!survey && destinations.length > 0" aria-label="Fly back to" @change="flyBack">
    <option value="">Fly back to…</option>
    <option v-for="({ label }, i) in destinations" :key="i" :value="i">{{ label }}</option>
  </select>
  <p v-if="!survey" class="field">
    <button class="spacer" @click="order('pilot.plan', { over: 'area' })">Plan survey</button>
    <button class="spacer" @click="order('pilot.plan', { over: 'gaps' })">Plan the gaps</button>
  </p>
  <template v-else>
    <p role="status" aria-label="Survey">
      <strong>{{ PHASES[survey.phase] }}</strong>: {{ clockText(survey.leftS) }} to go
      <span v-if="survey.plan.unreachable > 0" class="warning"
        >▲ {{ survey.plan.unreachable }} lanes cannot be reached</span
      >
    </p>
    <p class="field">
      <button
        v-if="survey.phase === 'flying'"
        class="spacer"
        @click="order('pilot.hold', { standOffM: survey.plan.standOffM })"
      >
        Pause
      </button>
      <button v-else class="spacer primary" @click="order('pilot.survey', {})">
        {{ survey.phase === 'planned' ? 'Fly survey' : 'Resume' }}
      </button>
      <button @click="order('pilot.dropPlan', {})">Drop plan</button>
    </p>
  </template>
</template>
