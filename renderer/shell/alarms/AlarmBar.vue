<script setup lang="ts">
import { ref, watch } from 'vue';
import DiveDestination from '../DiveDestination.vue';
import LineIcon from '../LineIcon.vue';
import AlarmItem from './AlarmItem.vue';
import { dangers, shownAlarms } from './shown';

/** Opened, it lists every alarm in full, over the screen. */
const isOpen = ref(false);
watch(shownAlarms, ({ length }) => (isOpen.value &&= length > 0));
</script>

<template>
  <footer class="field" aria-label="Alarms">
    <button
      class="count plain"
      :disabled="shownAlarms.length === 0"
      :aria-expanded="isOpen"
      @click="isOpen = !isOpen"
    >
      <template v-if="shownAlarms.length === 0">No alarms</template>
      <template v-else>
        {{ shownAlarms.length }} {{ shownAlarms.length === 1 ? 'alarm' : 'alarms' }}
        <LineIcon :name="isOpen ? 'down' : 'up'" />
      </template>
    </button>
    <div class="place spacer">
      <div :class="isOpen ? 'list surface' : 'line fill'">
        <AlarmItem v-for="alarm in shownAlarms" :key="alarm.cause" :alarm />
      </div>
    </div>
    <DiveDestination />
    <div v-if="dangers.length > 0" class="frame" />
  </footer>
</template>

<style scoped>
/* It has one height whatever it holds, so that no alarm moves a control. */
footer {
  flex: none;
  height: 2.35rem;
  white-space: normal;
}

.count {
  width: 6.8rem;
  padding-inline: 0.4rem;
  text-align: left;
}

.count:disabled {
  color: var(--quiet);
  opacity: 1;
}

.place {
  position: relative;
  height: 100%;
}

.line {
  display: flex;
  gap: 0.25rem;
}

/* Where they cannot all be read, a warning gives way to a danger, and both to the first. */
.line > * {
  flex: 0 6 auto;
  min-width: 2.5rem;
}

.line > [data-level='danger'] {
  flex: 1 2 auto;
}

.line > :first-child {
  flex-shrink: 1;
}

.line :deep(.words) {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}

.list {
  position: absolute;
  z-index: 20;
  inset: auto 0 0;
  display: grid;
  grid-auto-rows: max-content;
  gap: 0.25rem;
  max-height: 70vh;
  padding: 0.3rem;
  overflow-y: auto;
  box-shadow: var(--shadow);
}

.list > * {
  min-height: 2.35rem;
  padding-block: 0.2rem;
}

.frame {
  position: fixed;
  z-index: 30;
  inset: 0;
  border: 0.3rem solid #ff2030;
  pointer-events: none;
}

@media (prefers-reduced-motion: no-preference) {
  .frame {
    animation: blink 1s steps(1) infinite;
  }
}

@keyframes blink {
  70% {
    opacity: 0.25;
  }
}
</style>
