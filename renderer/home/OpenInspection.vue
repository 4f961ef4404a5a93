<script setup lang="ts">
import { computed } from 'vue';
import MosaicView from '../findings/MosaicView.vue';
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
    <div class="holder fill">
      <div class="parts">
        <div class="dives">
          <DiveTile
            v-for="dive in open.dives.toReversed()"
            :key="dive.file"
            :inspection="open.name"
            :dive
          />
          <p v-if="open.dives.length === 0" class="quiet">
            It has no dive yet. Each one is recorded, and listed here.
          </p>
        </div>
        <div v-if="state.inspection.site" class="face">
          <MosaicView :key="open.name" :site="state.inspection.site" />
        </div>
      </div>
    </div>
  </InstrumentPanel>
</template>

<style scoped>
.holder {
  container-type: size;
}

.parts {
  display: flex;
  gap: 0.4rem;
  height: 100%;
  padding: 0 0.4rem 0.4rem;
}

.dives {
  display: grid;
  grid-auto-columns: 22rem;
  grid-auto-flow: column;
  align-content: start;
  overflow: auto;
}

.dives > p {
  padding: 0.3rem;
}

.face {
  position: relative;
  display: none;
  flex: 1;
}

/* With room for the face, the dives stand beside it. */
@container (min-height: 11rem) {
  .dives {
    grid-auto-flow: row;
  }

  .face {
    display: block;
  }
}
</style>
