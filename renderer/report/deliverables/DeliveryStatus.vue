<script setup lang="ts">
import { computed } from 'vue';
import JobProgress from '../../shell/JobProgress.vue';
import { order, state } from '../../topside/connection';
import { isFetching, saveDelivery } from './delivering';

const made = computed(() => (state.delivery.phase === 'done' ? state.delivery.result : undefined));
</script>

<template>
  <div v-if="state.delivery.phase !== 'idle'" class="stack status">
    <JobProgress
      label="Making the deliverable"
      :job="state.delivery"
      @cancel="order('deliverables.cancel', {})"
    />
    <template v-if="made">
      <p class="row">
        <span role="status" aria-label="Delivery" class="spacer" :class="{ good: !isFetching }">
          <template v-if="made.savedIn">● Saved in {{ made.savedIn }}</template>
          <template v-else-if="isFetching">Fetching {{ made.name }}…</template>
          <template v-else>● Made {{ made.name }}</template>
        </span>
        <button v-if="!made.savedIn" class="small" :disabled="isFetching" @click="saveDelivery">
          Save again
        </button>
      </p>
      <p v-for="warning in made.warnings" :key="warning" class="warning">▲ {{ warning }}</p>
    </template>
  </div>
</template>

<style scoped>
.status {
  max-height: 10rem;
  padding-top: 0.6rem;
  border-top: 1px solid var(--line);
  overflow-wrap: anywhere;
}
</style>
