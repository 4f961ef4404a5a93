<script setup lang="ts">
defineProps<{ title: string }>();
</script>

<template>
  <section class="group surface" :aria-label="title">
    <header class="field">
      <h2 class="caption">{{ title }}</h2>
      <slot name="status" />
    </header>
    <slot />
  </section>
</template>

<style scoped>
/* A heading and two lines of controls. It has that height whatever it holds. */
.group {
  display: grid;
  grid-template: 1.3rem 2rem 2rem / minmax(0, 1fr);
  gap: 0.25rem;
  min-width: 0;
  padding: 0.3rem 0.5rem 0.45rem;
}

header {
  gap: 0.6rem;
  padding-left: 0.2rem;
}

.group > :deep(p),
.group > :deep(form) {
  gap: 0.25rem;
}

.group :deep(button) {
  position: relative;
  min-width: 0;
  padding-inline: 0.45rem;
  overflow: hidden;
}

.group :deep(select) {
  text-overflow: ellipsis;
}

.group :deep(.form-field) {
  position: relative;
  min-width: 0;
}

/* A mistake floats above its field, and moves nothing. */
.group :deep(.mistake) {
  position: absolute;
  z-index: 5;
  bottom: calc(100% + 0.3rem);
  width: max-content;
  max-width: 20rem;
  padding: 0.4rem 0.6rem;
  border: 1px solid var(--warning);
  border-radius: var(--control-radius);
  background: var(--panel);
  box-shadow: var(--shadow);
}
</style>
