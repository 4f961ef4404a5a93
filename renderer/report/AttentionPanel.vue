<script setup lang="ts">
import { computed } from 'vue';
import { labelOf } from '../../electron/contract/finding';
import type { ReportText } from '../../electron/contract/report';
import { concernsOf } from '../../electron/derived/attention';
import { Coverage } from '../../electron/geometry/coverage';
import { openFinding } from '../findings/selection';
import { state } from '../topside/connection';

const MOST_LINKS = 12;

const { text } = defineProps<{ text: ReportText }>();
const coverage = computed(() => new Coverage(state.coverage));
const concerns = computed(() => {
  return concernsOf({
    ...state.inspection,
    text,
    findings: state.findings,
    coverage: coverage.value,
  });
});
const warnings = computed(() => {
  const { preview, export: exported } = state.making;
  const made = [exported, preview].flatMap((job) =>
    job.phase === 'done' ? job.result.warnings : [],
  );
  return [...new Set(made)];
});
</script>

<template>
  <section class="surface" aria-label="Needs attention">
    <h2 class="caption">
      Needs attention before it goes out: {{ concerns.length + warnings.length }}
    </h2>
    <ul v-if="concerns.length + warnings.length > 0" class="stack" tabindex="0">
      <li v-for="warning in warnings" :key="warning" class="row">
        <span class="warning" aria-hidden="true">▲</span><span role="alert">{{ warning }}</span>
      </li>
      <li v-for="(concern, i) in concerns" :key="i" class="row">
        <span class="warning" aria-hidden="true">▲</span>
        <span>
          <button
            v-for="number in concern.findings.slice(0, MOST_LINKS)"
            :key="number"
            class="small"
            @click="openFinding(number)"
          >
            {{ labelOf({ number }) }}
          </button>
          <template v-if="concern.findings.length > MOST_LINKS">
            and {{ concern.findings.length - MOST_LINKS }} more:
          </template>
          {{ concern.text }}
        </span>
      </li>
    </ul>
    <p v-else class="stack good">✓ Every finding is placed and graded, and no field is empty.</p>
  </section>
</template>

<style scoped>
h2 {
  padding: 0.6rem 0.7rem 0.2rem;
}

ul {
  gap: 0.2rem;
  max-height: 10.5rem;
  margin: 0;
  list-style: none;
}

li.row {
  align-items: baseline;
  gap: 0.5rem;
  overflow-wrap: anywhere;
}

button {
  margin-right: 0.25rem;
}
</style>
