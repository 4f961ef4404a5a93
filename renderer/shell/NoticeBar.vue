<script setup lang="ts">
import type { Alarm } from '../../electron/contract/state';

defineProps<{ level: Alarm['level']; onDismiss?: () => void }>();
</script>

<template>
  <div class="notice row" role="alert" :style="{ '--tone': `var(--${level})` }">
    <strong>{{ level === 'danger' ? '✕ Fault' : '▲ Warning' }}</strong>
    <p class="spacer"><slot /></p>
    <slot name="actions" />
    <button v-if="onDismiss" @click="onDismiss">Dismiss</button>
  </div>
</template>

<style scoped>
.notice {
  padding: 0.25rem 0.25rem 0.25rem 0.7rem;
  border: 1px solid var(--tone);
  border-left-width: 0.35rem;
  border-radius: 0.3rem;
  background: var(--panel);
  overflow-wrap: anywhere;
}

strong {
  color: var(--tone);
  white-space: nowrap;
}
</style>
