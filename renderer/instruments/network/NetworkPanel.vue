<script setup lang="ts">
import { computed } from 'vue';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import { isConnected, state, unit } from '../../topside/connection';
import { useDive, useStreamName } from '../../topside/streams';
import SceneView from '../scene/SceneView.vue';
import { markerStatusOf, NODE_COLUMNS, nodesOf } from './nodes';

const dive = useDive();
const isLive = useStreamName() === 'live';
const marker = computed(() => (isConnected.value ? dive.value.fresh('marker') : undefined));
const network = computed(() => dive.value.latest.settings?.network);
const status = computed(() => markerStatusOf(marker.value, unit.value));
const nodes = computed(() =>
  nodesOf(
    network.value?.cameras.map(({ id }) => id) ?? [],
    isLive ? state.motes : [],
    marker.value,
  ),
);
</script>

<template>
  <InstrumentPanel title="Network">
    <template #tools>
      <strong role="status" aria-label="Marker status" :class="status.tone">
        {{ status.mark }} {{ status.word }}
      </strong>
    </template>
    <div class="parts fill">
      <div class="scene"><SceneView :remoteness="3.5" /></div>
      <div class="nodes stack" tabindex="0">
        <table>
          <thead>
            <tr>
              <th>Node</th>
              <th v-for="name in NODE_COLUMNS" :key="name">{{ name }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="{ id, cells } in nodes" :key="id">
              <th scope="row">{{ id }}</th>
              <td v-for="(cell, i) in cells" :key="i">{{ cell }}</td>
            </tr>
          </tbody>
        </table>
      </div>
    </div>
  </InstrumentPanel>
</template>

<style scoped>
.parts {
  display: flex;
  container-type: inline-size;
}

.scene {
  position: relative;
  flex: 1;
}

.nodes {
  white-space: nowrap;
}

/* The nodes are listed only in the main place. */
@container (width < 45rem) {
  .nodes {
    display: none;
  }
}
</style>
