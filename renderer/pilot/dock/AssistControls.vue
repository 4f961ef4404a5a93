<script setup lang="ts">
import { computed } from 'vue';
import { surveySchema } from '../../../electron/contract/site';
import { clockText } from '../../../electron/derived/units';
import { pins, pinsOf } from '../../findings/selection';
import DockGroup from '../../shell/DockGroup.vue';
import LengthField from '../../shell/LengthField.vue';
import { order, state } from '../../topside/connection';
import { useDive } from '../../topside/streams';
import { ACTIONS, chooseStandOff, standOffM } from '../input/actions';

const PHASES = {
  planned: { word: 'Planned', verb: 'Fly survey' },
  flying: { word: 'Flying', verb: 'Pause' },
  paused: { word: 'Paused', verb: 'Resume' },
} as const;

const dive = useDive();
const mode = computed(() => state.pilot.mode.name);
const survey = computed(() => state.pilot.survey);
const phase = computed(() => survey.value?.phase ?? 'planned');
/** A survey that has begun is never replaced, but only dropped on purpose. */
const isBegun = computed(() => phase.value !== 'planned');
const hasPipeTracker = computed(() =>
  dive.value.latest.settings?.tasks?.some(({ task }) => task.tracker === 'pipeline'),
);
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

function flyOrPause(): void {
  if (survey.value?.phase === 'flying')
    order('pilot.hold', { standOffM: survey.value.plan.standOffM });
  else order('pilot.survey', {});
}
</script>

<template>
  <DockGroup title="Assistance">
    <template #status>
      <p v-if="survey" class="clipped" role="status" aria-live="off" aria-label="Survey">
        <strong>{{ PHASES[phase].word }}</strong>: {{ clockText(survey.leftS) }} to go
        <span v-if="survey.plan.unreachable > 0" class="warning">
          ▲ {{ survey.plan.unreachable }} lanes cannot be reached
        </span>
      </p>
    </template>
    <!-- Every control keeps its place, and is only dimmed while it does not apply. -->
    <div class="controls">
      <button :aria-pressed="mode === 'wall hold'" @click="ACTIONS['wall hold']">
        Wall hold <kbd aria-hidden="true">H</kbd>
      </button>
      <LengthField
        label="Stand-off"
        title="Stand-off"
        is-bare
        required
        :schema="surveySchema.shape.standOffM"
        :model-value="standOffM"
        @update:model-value="chooseStandOff"
      />
      <button
        :aria-pressed="mode === 'follow pipe'"
        :disabled="!hasPipeTracker"
        @click="order(mode === 'follow pipe' ? 'pilot.byHand' : 'pilot.followPipe', {})"
      >
        Follow pipe
      </button>
      <select
        aria-label="Fly back to"
        :disabled="isBegun || destinations.length === 0"
        @change="flyBack"
      >
        <option value="">Fly to…</option>
        <option v-for="({ label }, i) in destinations" :key="i" :value="i">{{ label }}</option>
      </select>
      <button :disabled="isBegun" @click="order('pilot.plan', { over: 'area' })">
        Plan survey
      </button>
      <button :disabled="isBegun" @click="order('pilot.plan', { over: 'gaps' })">
        Plan the gaps
      </button>
      <button class="primary" :disabled="!survey" @click="flyOrPause">
        {{ PHASES[phase].verb }}
      </button>
      <button :disabled="!survey || phase === 'flying'" @click="order('pilot.dropPlan', {})">
        Drop plan
      </button>
    </div>
  </DockGroup>
</template>

<style scoped>
.controls {
  display: grid;
  grid-row: span 2;
  grid-template: 2rem 2rem / minmax(0, 8fr) minmax(0, 8fr) minmax(0, 7fr) minmax(0, 7fr);
  gap: 0.25rem;
}
</style>
