<script setup lang="ts">
import { computed } from 'vue';
import type { DiveRecord, Fix } from '../../electron/contract/dive-record';
import { fixesOf, poolLevelOf } from '../../electron/derived/dive-record';
import { isOnDam } from '../../electron/derived/site-limits';
import { clockText, lengthText } from '../../electron/derived/units';
import DiveTile from '../home/DiveTile.vue';
import { momentText } from '../home/listing';
import PartPins from '../footage/PartPins.vue';
import { order, state, unit } from '../topside/connection';
import CorrectionField from './CorrectionField.vue';
import { correctFix, stationWords } from './fixes';
import { goToMoment } from './selection';

const { record } = defineProps<{ record: DiveRecord }>();

const dive = computed(() =>
  state.library
    ?.find(({ name }) => name === state.inspection.name)
    ?.dives.find(({ file }) => file === record.recording),
);
const title = computed(() => (dive.value ? momentText(dive.value.startedMs) : record.recording));
const fixes = computed(() => fixesOf(record));
const recordedLevelM = computed(() => record.levels.at(0)?.poolLevelM ?? 0);

function correctLevel(poolLevelM: number): void {
  order('corrections.poolLevel', { recording: record.recording, poolLevelM });
}

function isAstray({ stationM }: Fix): boolean {
  const { site } = state.inspection;
  return site !== undefined && stationM !== null && !isOnDam(site, stationM);
}

function history({ givenM, stationM }: Fix): string {
  if (stationM === givenM) return '';
  return `${stationM === null ? 'Undone' : 'Corrected'}. It was given as ${stationWords(givenM)}.`;
}
</script>

<template>
  <section class="card" :aria-label="title">
    <DiveTile v-if="dive" class="tile" :inspection="state.inspection.name" :dive />
    <h3 v-else class="quiet clipped tile">{{ title }}</h3>
    <div class="row">
      <CorrectionField label="Pool level" :value-m="poolLevelOf(record)" @correct="correctLevel" />
      <span v-if="(poolLevelOf(record) ?? 0) !== recordedLevelM" class="quiet">
        The dive began with {{ lengthText(recordedLevelM, unit) }}.
      </span>
    </div>
    <div v-for="fix in fixes" :key="fix.reset" class="row wrapping">
      <CorrectionField
        :label="`Fix at ${clockText(fix.timeS)}`"
        is-station
        :value-m="fix.stationM ?? undefined"
        @correct="correctFix(record, fix, $event)"
      />
      <button v-if="fix.stationM !== null" @click="correctFix(record, fix, null)">Undo fix</button>
      <button v-if="fix.stationM !== fix.givenM" @click="correctFix(record, fix, fix.givenM)">
        Restore
      </button>
      <button @click="goToMoment({ recording: record.recording, timeS: fix.timeS })">Replay</button>
      <span class="quiet">{{ history(fix) }}</span>
      <span v-if="isAstray(fix)" class="warning">▲ This is not on the dam.</span>
    </div>
    <PartPins v-if="record.footage" :recording="record.recording" :footage="record.footage" />
    <p v-else-if="fixes.length === 0" class="quiet">The pilot gave no fix in this dive.</p>
  </section>
</template>

<style scoped>
.tile {
  --picture: 9rem;

  max-width: 26rem;
}
</style>
