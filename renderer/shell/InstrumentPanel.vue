<script setup lang="ts">
defineProps<{ title: string; isUntitled?: boolean }>();
</script>

<template>
  <section class="panel surface" :aria-label="title">
    <header class="row">
      <h2 :class="isUntitled ? 'unseen' : 'caption'">{{ title }}</h2>
      <slot name="tools" />
    </header>
    <div class="body">
      <slot />
      <div v-if="$slots.empty" class="empty fill"><slot name="empty" /></div>
    </div>
    <slot name="footer" />
  </section>
</template>

<style scoped>
.panel {
  display: flex;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
  overflow: hidden;
}

/* What holds a panel may have buttons of its own at the header's end. */
header {
  flex-wrap: wrap;
  column-gap: 0.6rem;
  min-height: 2.1rem;
  padding: 0.15rem var(--header-end, 0.4rem) 0.15rem 0.7rem;
}

.body {
  position: relative;
  flex: 1;
  min-height: 0;
}

.empty {
  display: grid;
  place-content: center;
  justify-items: center;
  gap: 0.9rem;
  padding: 1rem;
  background: var(--panel);
  color: var(--quiet);
  text-align: center;
}

.empty :deep(button:not(.primary)) {
  color: var(--text);
}
</style>
