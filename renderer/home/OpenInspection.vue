<script setup lang="ts">
import { computed } from 'vue';
import { openOverview } from '../findings/selection';
import { openSetup } from '../setup/pages';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import { screen } from '../shell/screens';
import { state } from '../topside/connection';
import DiveTile from './DiveTile.vue';

const open = computed(() => state.library?.find(({ name }) => name === state.inspection.name));
</script>

<template>
  <InstrumentPanel v-if="open" title="Open now">
    <template #tools>
      <strong class="clipped spacer">{{ open.name }}</strong>
      <span class="field">
        <button :class="{ primary: !state.inspection.site }" @click="openSetup('Site')">
          {{ state.inspection.site ? 'Site and survey' : 'Describe the site' }}
        </button>
        <template v-if="open.dives.length + open.findings > 0">
          <button @click="openOverview('Face')">See the findings</button>
          <button @click="screen = 'Report'">Write the report</button>
        </template>
      </span>
    </template>
    <div v-if="open.dives.length > 0" class="dives">
      <DiveTile
        v-for="dive in open.dives.toReversed()"
        :key="dive.file"
        :inspection="open.name"
        :dive
      />
    </div>
    <p v-else class="dives quiet">It has no dive yet. Each one is recorded, and listed here.</p>
  </InstrumentPanel>
</template>

<style scoped>
.dives {
  display: grid;
  grid-auto-columns: 22rem;
  grid-auto-flow: column;
  align-items: center;
  min-height: 4.9rem;
  padding: 0 0.4rem 0.4rem;
  overflow-x: auto;
}

p.dives {
  grid-auto-columns: auto;
  padding-left: 0.7rem;
}
</style>
