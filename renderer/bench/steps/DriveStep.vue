<script setup lang="ts">
import { computed } from 'vue';
import { BENCH_COMMANDS, type OpenBench, type Wheels } from '../../../electron/contract/bench';
import { CONVERGED, DRIVE_ADVICE } from '../../../electron/contract/conic';
import { degrees } from '../../../electron/geometry/plane';
import ChoiceField from '../../shell/ChoiceField.vue';
import NumberField from '../../shell/NumberField.vue';
import { order } from '../../topside/connection';
import type { Cue } from '../progress';
import { useSetting } from './setting';

const { bench } = defineProps<{ bench: OpenBench }>();
const { shape } = BENCH_COMMANDS['bench.set'].shape.wheels.unwrap();
const SIDES = [
  ['neither', 'Neither'],
  ['left', 'Left'],
  ['right', 'Right'],
  ['both', 'Both'],
] as const;
const STYLES = [
  ['well', 'Drive well'],
  ['badly', 'Drive badly'],
  ['stop', 'Stand'],
] as const;

const [diameterM, countsPerTurn, wheelbaseM] = (
  ['diameterM', 'countsPerTurn', 'wheelbaseM'] as const
).map((key) =>
  useSetting(
    () => bench.sensor.wheels[key],
    (value) => ({ wheels: { ...bench.sensor.wheels, [key]: value } }),
  ),
);
const reversed = computed({
  get: () => bench.sensor.wheels.reversed,
  set: (side: Wheels['reversed']) => {
    order('bench.set', { wheels: { ...bench.sensor.wheels, reversed: side } });
  },
});

const isRecording = computed(() => bench.run?.phase === 'recording');
const estimate = computed(() => bench.run?.estimate);
const cue = computed((): Cue => {
  const { run, obstacle } = bench;
  if (!run) return { text: 'Nothing is recorded yet.', tone: 'quiet' };
  if (run.phase === 'solving') return { text: 'Fitting the whole drive…', tone: 'quiet' };
  if (run.phase === 'ended') {
    return obstacle
      ? { text: obstacle, tone: 'warning' }
      : { text: 'Converged. Go on to save it.', tone: 'good' };
  }
  const lack = run.estimate ? run.estimate.lack : 'travel';
  return lack
    ? { text: DRIVE_ADVICE[lack], tone: 'warning' }
    : { text: 'Converged. End the drive, or go on to tighten it.', tone: 'good' };
});
</script>

<template>
  <p>Start recording, and drive two figures of eight, a metre or two from the light.</p>
  <fieldset class="fields" :disabled="isRecording">
    <NumberField
      v-model="diameterM"
      label="Wheel diameter"
      required
      :schema="shape.diameterM"
      unit="mm"
      :scale="1000"
    />
    <NumberField
      v-model="wheelbaseM"
      label="Wheelbase"
      required
      :schema="shape.wheelbaseM"
      unit="mm"
      :scale="1000"
    />
    <NumberField
      v-model="countsPerTurn"
      label="Counts a turn"
      required
      :schema="shape.countsPerTurn"
    />
    <ChoiceField v-model="reversed" label="Counting backwards" :choices="SIDES" />
  </fieldset>
  <button
    :class="{ primary: bench.obstacle !== null }"
    @click="order('bench.record', { isRecording: !isRecording })"
  >
    {{ isRecording ? 'End the drive' : 'Start recording' }}
  </button>
  <div v-if="bench.robot" class="segments" role="group" aria-label="Simulated driver">
    <button
      v-for="[style, text] in STYLES"
      :key="style"
      class="spacer"
      :aria-pressed="bench.robot.style === style"
      @click="order('bench.driveRobot', { style })"
    >
      {{ text }}
    </button>
  </div>
  <p role="status" aria-label="Cue" :class="cue.tone">{{ cue.text }}</p>
  <table v-if="estimate">
    <tbody>
      <tr>
        <th>Driven</th>
        <td data-readout="Driven">{{ estimate.distanceM.toFixed(1) }} m</td>
      </tr>
      <tr>
        <th>Bearings</th>
        <td>{{ estimate.bearings }}, {{ estimate.quality?.rejected ?? 0 }} rejected</td>
      </tr>
      <template v-if="estimate.mount">
        <tr>
          <th>Place</th>
          <td>± {{ (2000 * estimate.mount.positionSigmaM).toFixed(1) }} mm</td>
        </tr>
        <tr>
          <th>Direction</th>
          <td>± {{ degrees(2 * estimate.mount.yawSigmaRad).toFixed(2) }}°</td>
        </tr>
      </template>
    </tbody>
  </table>
  <p class="quiet">
    It has converged when the sensor’s place is known to ± {{ 2000 * CONVERGED.positionSigmaM }} mm
    and its direction to ± {{ degrees(2 * CONVERGED.yawSigmaRad) }}°. Only turning shows the place,
    as it swings the sensor about the axle.
  </p>
</template>
