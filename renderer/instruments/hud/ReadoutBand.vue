<script setup lang="ts">
import { computed } from 'vue';
import { isConnected, unit as lengthUnit } from '../../topside/connection';
import { useInspection } from '../../topside/inspection';
import { useDive } from '../../topside/streams';
import { readoutsOf } from './readouts';

const { hasWall } = defineProps<{ hasWall: boolean }>();

const dive = useDive();
const { site } = useInspection();
const readouts = computed(() =>
  readoutsOf(dive.value, {
    hasWall,
    isConnected: isConnected.value,
    unit: lengthUnit.value,
    site: site.value,
  }),
);
</script>

<template>
  <dl>
    <div
      v-for="{ name, figure, unit, note, isStale, share } in readouts"
      :key="name"
      :class="{ stale: isStale }"
      :data-readout="name"
    >
      <dt class="caption">{{ name }}</dt>
      <dd class="figure">
        <span :class="{ absent: !figure }">{{ figure ?? '–' }}</span>
        <small v-if="figure" :class="{ degrees: unit === '°' }">{{ unit }}</small>
        <i v-if="share !== undefined" :style="{ '--share': `${Math.round(100 * share)}%` }" />
      </dd>
      <dd class="note quiet clipped">{{ note }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: flex;
  align-items: center;
  margin: 0;
  padding-left: 1.1rem;
  container-type: inline-size;
}

/* Each has room for its widest figure, so that none moves as it changes. */
div {
  flex: 0 1 16%;
  min-width: 0;
}

[data-readout='Station'],
[data-readout='Elevation'] {
  flex-basis: 19%;
}

[data-readout='Battery'] {
  flex-basis: 14%;
  margin-left: auto;
}

dd {
  margin: 0;
}

.figure {
  font-size: min(3.7cqw, 2.7rem);
  font-weight: 620;
  letter-spacing: -0.02em;
  line-height: 1;
  white-space: nowrap;
}

small {
  margin-left: 0.2em;
  color: var(--quiet);
  font-size: 0.45em;
  letter-spacing: 0;
}

small.degrees {
  margin: 0;
  font-size: 1em;
  font-weight: 300;
}

/* A cell, as full as the battery is. */
i {
  display: inline-block;
  width: 0.42em;
  height: 0.74em;
  margin-left: 0.25em;
  padding: 2px;
  border: 2px solid var(--quiet);
  border-radius: 0.1em;
  background: linear-gradient(to top, var(--text) var(--share), transparent 0) content-box;
}

.absent {
  color: var(--quiet);
  font-weight: 200;
}

.note {
  height: 1.15rem;
  font-size: 0.85rem;
}

.stale .figure span {
  color: var(--quiet);
  text-decoration: line-through;
}
</style>
