<script setup lang="ts">
import { computed } from 'vue';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import { isConnected, unit as lengthUnit } from '../../topside/connection';
import { useDive } from '../../topside/streams';
import { wallStatusOf } from '../wall-status';
import { readoutsOf } from './readouts';

const dive = useDive();
const status = computed(() => wallStatusOf(dive.value, isConnected.value));
const readouts = computed(() =>
  readoutsOf(dive.value, status.value, isConnected.value, lengthUnit.value),
);
</script>

<template>
  <InstrumentPanel title="Wall">
    <template #tools>
      <strong role="status" aria-label="Wall status" :style="{ color: `var(--${status.tone})` }">
        {{ status.mark }} {{ status.word }}
      </strong>
    </template>
    <dl>
      <div
        v-for="{ name, figure, unit, note, isStale } in readouts"
        :key="name"
        :class="{ stale: isStale }"
        :data-readout="name"
      >
        <dt class="caption">{{ name }}</dt>
        <dd class="figure">
          <span :class="{ absent: !figure }">{{ figure ?? '–' }}</span>
          <small v-if="figure" :class="{ degrees: unit === '°' }">{{ unit }}</small>
        </dd>
        <dd class="note quiet clipped">{{ note }}</dd>
      </div>
    </dl>
  </InstrumentPanel>
</template>

<style scoped>
strong {
  font-size: 1.15rem;
}

dl {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 0.3rem;
  margin: 0;
  padding: 0 0.7rem 0.4rem;
}

div {
  min-width: 0;
  container-type: inline-size;
}

dd {
  margin: 0;
}

/* Each fills its cell, at its widest: +88.8° above, and 888.88 ft below. */
.figure {
  font-size: min(23cqw, 3.3rem);
  font-weight: 600;
  line-height: 1.05;
  white-space: nowrap;
}

dl > :nth-child(-n + 2) .figure {
  font-size: min(29cqw, 4.4rem);
}

small {
  margin-left: 0.15em;
  color: var(--quiet);
  font-size: 0.45em;
}

small.degrees {
  margin: 0;
  font-size: 1em;
  font-weight: 300;
}

.absent {
  color: var(--quiet);
  font-weight: 200;
}

.note {
  height: 1.3rem;
  font-size: 0.9rem;
}

.stale .figure span {
  color: var(--quiet);
  text-decoration: line-through;
}
</style>
