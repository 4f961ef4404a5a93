<script setup lang="ts">
import { computed } from 'vue';
import { SCENARIOS } from '../../electron/contract/scenarios';
import ImportFootageButton from '../footage/ImportFootageButton.vue';
import { screen } from '../shell/screens';
import { order, state } from '../topside/connection';
import ConnectCard from './ConnectCard.vue';
import StartCard from './StartCard.vue';

const STOCK_SCENARIOS = SCENARIOS.filter((scenario) => scenario !== 'own site');

const ownSite = computed(() => (state.inspection.isSimulated ? undefined : state.inspection.site));
</script>

<template>
  <div class="actions">
    <StartCard v-if="state.dive.kind !== 'none'" title="A dive is under way" icon="dive">
      <p class="quiet">End it to open another inspection, or to change one.</p>
      <button class="primary large" @click="screen = 'Pilot'">Back to the dive</button>
    </StartCard>
    <template v-else>
      <ConnectCard />
      <StartCard title="Footage" icon="film">
        <p class="quiet">Video from any ROV becomes a measured mosaic and a report.</p>
        <ImportFootageButton class="large" />
      </StartCard>
      <StartCard title="Simulator" icon="play">
        <p class="quiet">The whole console, with no vehicle and nothing to break.</p>
        <button
          class="large clipped"
          :class="{ primary: state.profiles[0].devices.length === 0 }"
          @click="order('dive.simulate', { scenario: ownSite ? 'own site' : 'arch dam' })"
        >
          {{ ownSite ? `Rehearse at ${ownSite.name}` : 'Rehearse' }}
        </button>
        <div class="scenarios" role="group" aria-label="Other scenes">
          <button
            v-for="scenario in STOCK_SCENARIOS"
            :key="scenario"
            class="small"
            @click="order('dive.simulate', { scenario })"
          >
            {{ scenario[0].toUpperCase() + scenario.slice(1) }}
          </button>
        </div>
      </StartCard>
    </template>
  </div>
</template>

<style scoped>
.actions {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--gap);
  overflow-y: auto;
}

.scenarios {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 0.35rem;
}
</style>
