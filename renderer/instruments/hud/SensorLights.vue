<script setup lang="ts">
import { computed } from 'vue';
import { isConnected } from '../../topside/connection';
import { useDive } from '../../topside/streams';
import { sensorsOf } from './sensors';

const { hasWall } = defineProps<{ hasWall: boolean }>();

const dive = useDive();
const sensors = computed(() => sensorsOf(dive.value, isConnected.value, hasWall));
</script>

<template>
  <div class="sensors">
    <p v-for="{ name, mark, word, tone } in sensors" :key="name">
      <span class="caption">{{ name }}</span>
      <strong role="status" :aria-label="`${name} status`" :class="tone">
        {{ mark }} {{ word }}
      </strong>
    </p>
  </div>
</template>

<style scoped>
.sensors {
  display: flex;
}

p {
  display: grid;
  width: 6.9rem;
  line-height: 1.2;
  white-space: nowrap;
}
</style>
