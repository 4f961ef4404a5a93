<script setup lang="ts">
import { computed } from 'vue';
import { labelOf, type Finding } from '../../electron/contract/finding';
import { placeOf } from '../../electron/derived/finding-place';
import { stationText } from '../../electron/derived/units';
import SampleOffer from '../report/SampleOffer.vue';
import ChoiceField from '../shell/ChoiceField.vue';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import { order, state, unit } from '../topside/connection';
import { changes, chosenNumber, openOverview, overviewPage } from './selection';

const others = computed(() => {
  const { name, earlier } = state.inspection;
  const names = new Set([
    ...(earlier ? [earlier.name] : []),
    ...state.inspections.filter((other) => other !== name),
  ]);
  return [['', 'nothing'] as const, ...[...names].map((other) => [other, other] as const)];
});
const statusOf = computed(
  () =>
    new Map(
      changes.value.flatMap((change) =>
        'now' in change ? [[change.now.number, change.status]] : [],
      ),
    ),
);
const missing = computed(() =>
  changes.value.flatMap((change) => ('now' in change ? [] : [change])),
);

function whereIs(finding: Finding): string {
  const { station, elevation } = placeOf(finding);
  const notation = state.inspection.site?.notation ?? 'plain';
  const along = station ? stationText(station.valueM, unit.value, notation, 1) : 'unknown';
  return `station ${along}, elevation ${elevation ? (elevation.valueM * unit.value.perM).toFixed(1) : 'unknown'}`;
}
</script>

<template>
  <InstrumentPanel title="Findings">
    <template #tools>
      <span class="spacer" />
      <span class="segments">
        <button
          v-for="page in ['Face', 'Dives'] as const"
          :key="page"
          :aria-pressed="chosenNumber === undefined && overviewPage === page"
          @click="openOverview(page)"
        >
          {{ page }}
        </button>
      </span>
      <button :disabled="!state.canUndo" @click="order('findings.undo', {})">Undo</button>
    </template>
    <div class="stack fill">
      <template v-if="state.findings.length === 0">
        <p class="quiet">Press M during a dive or a replay to mark what the camera shows.</p>
        <SampleOffer />
      </template>
      <button
        v-for="finding in state.findings"
        :key="finding.number"
        class="entry"
        :aria-pressed="finding.number === chosenNumber"
        @click="chosenNumber = finding.number"
      >
        <strong>{{ labelOf(finding) }}</strong>
        {{ [finding.type, finding.grade].filter(Boolean).join(', ') }}
        <em v-if="statusOf.has(finding.number)">({{ statusOf.get(finding.number) }})</em>
        <small>{{ whereIs(finding) }}</small>
      </button>
      <p v-for="{ before, status } in missing" :key="before.number" class="card">
        <span
          >Earlier {{ labelOf(before) }} {{ before.type }} <em>({{ status }})</em
          ><small>{{ whereIs(before) }}</small></span
        >
      </p>
    </div>
    <template #footer>
      <ChoiceField
        class="compare"
        label="Compare with"
        :choices="others"
        :model-value="state.inspection.earlier?.name ?? ''"
        @update:model-value="order('report.compare', { inspection: $event || null })"
      />
    </template>
  </InstrumentPanel>
</template>

<style scoped>
small {
  display: block;
}

.compare {
  padding: 0.4rem 0.7rem;
}
</style>
