<script setup lang="ts">
import { computed } from 'vue';
import { VEHICLE_MODES } from '../../../electron/contract/piloting';
import DockGroup from '../../shell/DockGroup.vue';
import { isConnected, order, state } from '../../topside/connection';
import { useDive } from '../../topside/streams';
import { isArmed } from '../input/actions';

const dive = useDive();
const isHeard = computed(() => isConnected.value && !!dive.value.fresh('vehicle'));
const mode = computed(() => dive.value.latest.vehicle?.mode);
const arming = computed(() => {
  if (!isHeard.value) return { tone: 'danger', text: '✕ Silent' };
  return isArmed.value
    ? { tone: 'warning', text: '▲ Armed' }
    : { tone: 'quiet', text: '○ Disarmed' };
});
const isByHand = computed(() => state.pilot.mode.name === 'manual');
</script>

<template>
  <DockGroup title="Vehicle">
    <template #status>
      <strong :class="arming.tone" role="status" aria-label="Vehicle">{{ arming.text }}</strong>
    </template>
    <!-- A mode shows only once the vehicle has said so. It is lit only while it is what flies. -->
    <div class="modes" role="group" aria-label="Vehicle mode">
      <button
        v-for="each in VEHICLE_MODES"
        :key="each"
        :aria-pressed="each === mode && isByHand"
        :aria-current="each === mode"
        @click="order('pilot.mode', { mode: each })"
      >
        {{ each[0].toUpperCase() + each.slice(1) }}
      </button>
    </div>
  </DockGroup>
</template>

<style scoped>
.modes {
  display: grid;
  grid-row: span 2;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 0.25rem;
}

[aria-current='true'][aria-pressed='false'] {
  text-decoration: underline dotted;
  text-underline-offset: 0.25em;
}
</style>
