<script setup lang="ts">
import { computed } from 'vue';
import { state } from '../topside/connection';

const destination = computed(() =>
  state.dive.kind === 'none'
    ? { words: 'Next dive goes to', name: state.nextDive.inspection }
    : { words: 'This dive goes to', name: state.inspection.name },
);
</script>

<template>
  <p role="status" aria-label="Destination" :title="destination.name">
    <small class="quiet clipped">{{ destination.words }}</small>
    <strong class="clipped">{{ destination.name }}</strong>
  </p>
</template>

<style scoped>
p {
  display: grid;
  flex: none;
  width: 12rem;
  font-size: 0.9rem;
  line-height: 1.15;
  text-align: right;
}
</style>
