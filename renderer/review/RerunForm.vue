<script setup lang="ts">
import { computed, reactive } from 'vue';
import { degrees, radians } from '../../electron/contract/geometry';
import type { Rerun } from '../../electron/contract/review';
import { clockText } from '../../electron/contract/units';
import type { BandChartOptions } from '../instruments/strip/band-chart';
import WallPlots from '../instruments/strip/WallPlots.vue';
import ChoiceField from '../shell/ChoiceField.vue';
import JobProgress from '../shell/JobProgress.vue';
import NumberField from '../shell/NumberField.vue';
import { save } from '../station/download';
import { ask, order, showRefusal, state, unit } from '../station/station';
import { LOOKS } from './looks';

const { durationS } = defineProps<{ durationS: number }>();

const METHODS = [
  ['default', 'Default'],
  ['paper', 'Paper'],
] as const;
const AIDS = [
  ['heading and DVL', 'Heading and DVL'],
  ['heading', 'Heading'],
  ['none', 'None'],
] as const;

const settings = reactive<Rerun>({
  tracker: 'wall',
  method: 'paper',
  aids: 'heading and DVL',
  lookRad: 0,
});
const axis = computed((): Pick<BandChartOptions, 'xRange' | 'xLabel'> => ({
  xRange: [0, durationS],
  xLabel: clockText,
}));
const recorded = computed(() =>
  state.overview.phase === 'done' ? state.overview.result.walls : undefined,
);
const rerun = computed(() => (state.rerun.phase === 'done' ? state.rerun.result : undefined));

function exportTable(job: 'overview' | 'rerun'): void {
  ask('review.export', { job }).then(save).catch(showRefusal);
}
</script>

<template>
  <form class="stack fill spread" @submit.prevent="order('review.rerun', { ...settings })">
    <ChoiceField v-model="settings.method" label="Wall tracker" :choices="METHODS" />
    <ChoiceField v-model="settings.aids" label="Aids" :choices="AIDS" />
    <ChoiceField
      label="Seek wall"
      :choices="LOOKS"
      :model-value="Math.round(degrees(settings.lookRad))"
      @update:model-value="settings.lookRad = radians($event)"
    />
    <NumberField
      v-model="settings.rangeSigmaM"
      :label="`Range noise, ${unit.symbol}`"
      :scale="unit.perM"
      placeholder="auto"
    />
    <NumberField
      v-model="settings.bearingSigmaRad"
      label="Bearing noise, °"
      :scale="degrees(1)"
      placeholder="auto"
    />
    <button v-if="state.rerun.phase !== 'running'" class="primary">Run again</button>
    <JobProgress
      label="Rerun"
      :job="state.rerun"
      @cancel="order('review.cancel', { job: 'rerun' })"
    />
    <p class="quiet">─ recorded, with 2σ <span v-if="rerun" class="warning">╌ rerun</span></p>
    <WallPlots :key="durationS" class="plots" :walls="recorded ?? []" :others="rerun" :axis />
    <p class="field">
      <span class="quiet spacer">CSV</span>
      <button type="button" :disabled="!recorded" @click="exportTable('overview')">Recorded</button>
      <button type="button" :disabled="!rerun" aria-label="Rerun CSV" @click="exportTable('rerun')">
        Rerun
      </button>
    </p>
  </form>
</template>

<style scoped>
.plots {
  flex: 1;
  min-height: 12rem;
  margin-inline: -0.7rem;
}
</style>
