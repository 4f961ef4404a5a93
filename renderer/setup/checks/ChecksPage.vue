<script setup lang="ts">
import { computed } from 'vue';
import { isArmed } from '../../pilot/input/actions';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import { order, state } from '../../topside/connection';

const RESULTS = {
  passed: { tone: 'good', text: '● Passed' },
  failed: { tone: 'danger', text: '✕ Failed' },
  untried: { tone: 'quiet', text: '○ Not tried' },
} as const;
const passedCount = computed(() => state.checks.filter(({ result }) => result === 'passed').length);
</script>

<template>
  <InstrumentPanel title="Before a first dive">
    <template v-if="state.checks.length > 0" #tools>
      <span class="quiet spacer"
        >{{ passedCount }} of {{ state.checks.length }} have passed since connecting.</span
      >
    </template>
    <div class="stack fill" tabindex="0">
      <table>
        <tr
          v-for="{ id, title, result, text, changes } in state.checks"
          :key="id"
          :aria-label="title"
        >
          <th scope="row">{{ title }}</th>
          <td class="result" :class="RESULTS[result].tone">{{ RESULTS[result].text }}</td>
          <td>
            <p>{{ text }}</p>
            <button v-if="changes" :disabled="isArmed" @click="order('checks.remedy', { id })">
              Set {{ changes.map(({ name, value }) => `${name} to ${value}`).join(', ') }}
            </button>
          </td>
        </tr>
      </table>
    </div>
    <template v-if="state.checks.length === 0" #empty>
      Connect to a vehicle in Devices, and its settings and sensors are checked here.
    </template>
  </InstrumentPanel>
</template>

<style scoped>
table {
  max-width: 75rem;
}

th,
td {
  padding: 0.45rem 1.2rem 0.45rem 0;
  border-bottom: 1px solid var(--line);
  text-align: left;
  vertical-align: baseline;
}

th,
.result {
  font-weight: 600;
  white-space: nowrap;
}

th {
  color: var(--text);
}

button {
  margin-top: 0.3rem;
}
</style>
