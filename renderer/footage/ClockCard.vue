<script setup lang="ts">
import {
  offsetSchema,
  type ClockMatch,
  type MatchPlot,
  type MotionName,
} from '../../electron/contract/footage';
import { matchText } from '../../electron/derived/clock-match';
import { clockText } from '../../electron/derived/units';
import BandPlot from '../instruments/strip/BandPlot.vue';
import NumberField from '../shell/NumberField.vue';
import { isBusy, setOffset } from './importing';

defineProps<{ match: ClockMatch; plots: readonly MatchPlot[] }>();

const GRADES: Record<ClockMatch['grade'], readonly [words: string, tone: string]> = {
  firm: ['Matched', 'good'],
  weak: ['Weak match', 'warning'],
  none: ['No match', 'warning'],
  given: ['As you gave it', 'info'],
  stated: ['Same clock', 'good'],
};
const RATES: Record<MotionName, string> = {
  depth: 'Rising',
  heading: 'Turning',
  roll: 'Rolling',
  pitch: 'Pitching',
  sway: 'Sliding',
  surge: 'Going ahead',
  standOff: 'Closing',
};
</script>

<template>
  <section class="card" :aria-label="`Clock of ${match.name}`">
    <header class="row">
      <h3 class="clipped spacer">{{ match.name }}</h3>
      <span class="chip" :class="GRADES[match.grade][1]">{{ GRADES[match.grade][0] }}</span>
    </header>
    <p>{{ matchText(match, 'The video') }}.</p>
    <template v-if="match.grade !== 'none' && plots.length > 0">
      <BandPlot
        v-for="{ motion, against, points } in plots"
        :key="`${motion} ${against} ${points[0].timeS}`"
        class="match"
        :title="`${RATES[motion]}, by the log (solid) and by ${against} (dashed)`"
        :points="points.map(({ timeS, logged }) => ({ x: timeS, value: logged }))"
        :others="points.map(({ timeS, seen }) => ({ x: timeS, value: seen }))"
        :options="{
          xRange: [points[0].timeS, points[points.length - 1].timeS],
          minSpan: 7,
          xLabel: clockText,
        }"
      />
      <p class="quiet">When the offset is right, the two lines rise and fall together.</p>
    </template>
    <fieldset :disabled="isBusy">
      <div class="row wrapping">
        <NumberField
          label="Video begins at"
          unit="s"
          :digits="2"
          :schema="offsetSchema"
          :model-value="match.grade === 'none' ? undefined : match.offsetS"
          @update:model-value="setOffset(match.name, $event)"
        />
        <span class="quiet">from the log's first reading</span>
        <button v-if="match.grade === 'given'" @click="setOffset(match.name, undefined)">
          Match by motion
        </button>
      </div>
    </fieldset>
  </section>
</template>

<style scoped>
.card {
  grid-template-columns: minmax(0, 1fr);
  overflow-wrap: anywhere;
}

.match {
  height: 11rem;
}
</style>
