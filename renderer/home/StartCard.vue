<script setup lang="ts">
import type { IconName } from '../shell/icons';
import LineIcon from '../shell/LineIcon.vue';

defineProps<{ title: string; icon: IconName }>();
</script>

<template>
  <section class="surface" :aria-label="title">
    <h2 class="row">
      <span class="emblem"><LineIcon :name="icon" /></span>{{ title }}
    </h2>
    <slot />
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex-direction: column;
  justify-content: center;
  gap: 0.65rem;
  min-width: 0;
  padding: 1rem 1.1rem;
  overflow-wrap: anywhere;
}

h2 {
  font-size: 1.2rem;
  font-weight: 650;
  letter-spacing: -0.01em;
}

.emblem {
  display: grid;
  width: 2.3rem;
  height: 2.3rem;
  border-radius: 50%;
  background: var(--raised);
  place-items: center;
}
</style>
