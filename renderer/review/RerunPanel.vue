<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import { NETWORK_METHODS, type NetworkMethod } from '../../electron/contract/network';
import { rerunSchema, type Rerun, type Run, type Trace } from '../../electron/contract/review';
import { VIDEO_TRACKERS } from '../../electron/contract/vision';
import { clockText } from '../../electron/derived/units';
import { degrees, radians } from '../../electron/geometry/plane';
import type { BandPoint } from '../instruments/strip/band-chart';
import BandPlot from '../instruments/strip/BandPlot.vue';
import ChoiceField from '../shell/ChoiceField.vue';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import JobProgress from '../shell/JobProgress.vue';
import NumberField from '../shell/NumberField.vue';
import { ask, order, showRefusal, state, unit } from '../topside/connection';
import { save } from '../topside/download';
import { useDive } from '../topside/streams';
import { LOOKS } from './looks';

defineProps<{ durationS: number }>();

const named = <Name extends string>(names: readonly Name[]): (readonly [Name, string])[] =>
  names.map((name) => [name, name]);
const TRACKERS = named(['wall', ...VIDEO_TRACKERS, 'network']);
const METHODS = named(['default', 'paper']);
const AIDS = named(['heading and DVL', 'heading', 'none']);

const [, , { shape: noise }] = rerunSchema.options;

const dive = useDive();
const tracker = ref<Rerun['tracker']>('wall');
const wall = reactive<Extract<Rerun, { tracker: 'wall' }>>({
  tracker: 'wall',
  method: 'paper',
  aids: 'heading and DVL',
  lookRad: 0,
});
const fusion = ref<NetworkMethod>('eif');
const chosenCamera = ref<string>();
const camera = computed(() => chosenCamera.value ?? dive.value.cameras.at(0) ?? '');
const traces = computed(() => (state.rerun.phase === 'done' ? state.rerun.result : []));

function run(): void {
  if (tracker.value === 'wall') order('review.rerun', { ...wall });
  else if (tracker.value === 'network')
    order('review.rerun', { tracker: 'network', method: fusion.value });
  else order('review.rerun', { tracker: tracker.value, method: wall.method, camera: camera.value });
}

function pointsOf(trace: Trace, which: Run): BandPoint[] {
  const scale = trace.unit === 'm' ? unit.value.perM : 1;
  return trace[which].map(({ x, value, sigma = 0 }) => ({
    x,
    value: value === undefined ? undefined : value * scale,
    sigma: sigma * scale,
  }));
}

function exportTable(which: Run): void {
  ask('review.export', { run: which }).then(save).catch(showRefusal);
}
</script>

<template>
  <InstrumentPanel title="Rerun"
    ><form class="stack fill" @submit.prevent="run">
      <div class="fields">
        <ChoiceField v-model="tracker" label="Tracker" :choices="TRACKERS" />
        <ChoiceField
          v-if="tracker === 'network'"
          v-model="fusion"
          label="Method"
          :choices="named(NETWORK_METHODS)"
        />
        <ChoiceField v-else v-model="wall.method" label="Method" :choices="METHODS" />
        <template v-if="tracker === 'wall'">
          <ChoiceField v-model="wall.aids" label="Aids" :choices="AIDS" />
          <ChoiceField
            label="Seek wall"
            :choices="LOOKS"
            :model-value="Math.round(degrees(wall.lookRad))"
            @update:model-value="wall.lookRad = radians($event)"
          />
          <NumberField
            v-model="wall.rangeSigmaM"
            label="Range noise"
            :unit="unit.symbol"
            :schema="noise.rangeSigmaM"
            :scale="unit.perM"
            placeholder="auto"
          />
          <NumberField
            v-model="wall.bearingSigmaRad"
            label="Bearing noise"
            unit="°"
            :schema="noise.bearingSigmaRad"
            :scale="degrees(1)"
            placeholder="auto"
          />
        </template>
        <ChoiceField
          v-else-if="tracker !== 'network'"
          label="Camera"
          :choices="named(dive.cameras)"
          :model-value="camera"
          @update:model-value="chosenCamera = $event"
        />
        <button class="primary" :disabled="state.rerun.phase === 'running'">Run again</button>
      </div>
      <JobProgress
        label="Rerun"
        :job="state.rerun"
        @cancel="order('review.cancel', { job: 'rerun' })"
      />
      <template v-if="traces.length > 0">
        <p class="quiet">─ recorded, with 2σ <span class="warning">╌ rerun</span></p>
        <BandPlot
          v-for="trace in traces"
          :key="trace.title"
          class="plot"
          :title="`${trace.title}, ${trace.unit === 'm' ? unit.symbol : trace.unit}`"
          :points="pointsOf(trace, 'recorded')"
          :others="pointsOf(trace, 'again')"
          :options="{ xRange: [0, durationS], xLabel: clockText, minSpan: 0.5 }"
        />
        <p class="field">
          <span class="quiet spacer">CSV</span>
          <button type="button" aria-label="Recorded CSV" @click="exportTable('recorded')">
            Recorded
          </button>
          <button type="button" aria-label="Rerun CSV" @click="exportTable('again')">Rerun</button>
        </p>
      </template>
    </form></InstrumentPanel
  >
</template>

<style scoped>
.fields > button {
  align-self: end;
}

.plot {
  flex: 1;
  min-height: 7rem;
  margin-inline: -0.7rem;
}
</style>
