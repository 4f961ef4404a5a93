<script setup lang="ts">
import IconButton from '../IconButton.vue';
import BacklogForm from './BacklogForm.vue';
import CoverageActions from './CoverageActions.vue';
import { BACKLOG, STALE_COVERAGE, type ShownAlarm } from './shown';

defineProps<{ alarm: ShownAlarm }>();
</script>

<template>
  <div class="alarm" role="alert" :data-level="alarm.level">
    <p class="words spacer" :title="alarm.text">
      <strong>{{ alarm.level === 'danger' ? '✕ Danger' : '▲ Warning' }}</strong>
      <span>{{ alarm.text }}</span>
    </p>
    <div v-if="alarm.cause === BACKLOG" class="actions"><BacklogForm /></div>
    <div v-else-if="alarm.cause === STALE_COVERAGE" class="actions field"><CoverageActions /></div>
    <IconButton
      v-if="alarm.dismiss"
      class="plain"
      icon="close"
      label="Dismiss"
      @click="alarm.dismiss"
    />
  </div>
</template>

<style scoped>
/* The same colours in either theme: white on red for danger, and black on amber for a warning. */
.alarm {
  display: flex;
  align-items: center;
  min-width: 0;
  padding: 0 0.15rem 0 0.7rem;
  overflow: hidden;
  border-radius: var(--control-radius);
  background: #ffc247;
  color: #000000;
}

.alarm[data-level='danger'] {
  background: #c4101c;
  color: #ffffff;
}

.words {
  min-width: 0;
  font-weight: 550;
  line-height: 1.15;
  overflow-wrap: anywhere;
}

strong {
  margin-right: 0.6rem;
  font-weight: 800;
  white-space: nowrap;
}

.actions {
  flex: none;
  margin-left: 0.5rem;
  padding: 0.05rem 0.05rem 0.05rem 0.5rem;
  border-radius: var(--control-radius);
  background: var(--panel);
  color: var(--text);
}

.plain:hover {
  background: #00000030;
}

.plain:focus-visible {
  outline: 2px solid currentcolor;
  outline-offset: -3px;
}
</style>
