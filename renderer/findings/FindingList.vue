<script setup lang="ts">
import { computed } from 'vue';
import SampleOffer from '../report/SampleOffer.vue';
import ChoiceField from '../shell/ChoiceField.vue';
import IconButton from '../shell/IconButton.vue';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import { order, state } from '../topside/connection';
import FindingFilters from './FindingFilters.vue';
import FindingRow from './FindingRow.vue';
import { filtered, NO_FILTER, rowsOf, sorted } from './listing';
import {
  changes,
  chosen,
  chosenEarlier,
  grades,
  listFilter,
  listOrder,
  openOverview,
  overviewPage,
} from './selection';

const rows = computed(() => rowsOf(state.findings, changes.value));
const shown = computed(() =>
  sorted(filtered(rows.value, listFilter.value), listOrder.value, grades.value),
);
const others = computed(() => {
  const { name, earlier } = state.inspection;
  const names = new Set([
    ...(earlier ? [earlier.name] : []),
    ...state.inspections.filter((other) => other !== name),
  ]);
  return [['', 'nothing'] as const, ...[...names].map((other) => [other, other] as const)];
});
</script>

<template>
  <InstrumentPanel title="Findings" is-untitled>
    <template #tools>
      <span class="tabs spacer">
        <button
          v-for="page in ['Face', 'Dives'] as const"
          :key="page"
          :aria-pressed="!chosen && !chosenEarlier && overviewPage === page"
          @click="openOverview(page)"
        >
          {{ page }}
        </button>
      </span>
      <span v-if="rows.length > 0" class="quiet" role="status" aria-label="Listed">
        {{ shown.length < rows.length ? `${shown.length} of` : '' }} {{ rows.length }} listed
      </span>
      <IconButton
        class="small"
        icon="undo"
        label="Undo"
        :disabled="!state.canUndo"
        @click="order('findings.undo', {})"
      />
    </template>
    <div class="list fill">
      <FindingFilters
        v-if="rows.length > 0"
        v-model:filter="listFilter"
        v-model:order="listOrder"
        :rows
      />
      <div class="stack">
        <FindingRow
          v-for="row in shown"
          :key="`${row.isEarlier} ${row.finding.number}`"
          v-bind="row"
        />
        <button
          v-if="shown.length < rows.length"
          class="plain"
          @click="listFilter = { ...NO_FILTER }"
        >
          Show all {{ rows.length }}
        </button>
      </div>
    </div>
    <template v-if="rows.length === 0" #empty>
      <p>
        No findings yet. Press <kbd>M</kbd> in a dive or a replay to mark what the camera shows.
      </p>
      <SampleOffer />
    </template>
    <template #footer>
      <ChoiceField
        class="compare grows"
        label="Compare with"
        :choices="others"
        :model-value="state.inspection.earlier?.name ?? ''"
        @update:model-value="order('report.compare', { inspection: $event || null })"
      />
    </template>
  </InstrumentPanel>
</template>

<style scoped>
.list {
  display: flex;
  flex-direction: column;
}

.stack {
  gap: 0.1rem;
  padding: 0.3rem;
}

.compare {
  padding: 0.4rem 0.5rem 0.4rem 0.7rem;
  border-top: 1px solid var(--line);
}
</style>
