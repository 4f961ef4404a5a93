<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { labelOf } from '../../electron/contract/finding';
import { dangers } from '../shell/alarms/shown';
import { order, state } from '../topside/connection';
import { useDive } from '../topside/streams';
import { cuesOf, headlineOf } from './cues';
import { isArmed } from './input/actions';
import { hasControl } from './input/control';
import { useKeyFocus } from './input/focus';
import { padName } from './input/piloting';
import { useKey } from './input/use-key';
import { findingsOn } from './marked';

const dive = useDive();
const focus = useKeyFocus();
const advice = computed(() => dive.value.fresh('place')?.camera?.advice);
const vehicleMode = computed(() => dive.value.latest.vehicle?.mode);
const cues = computed(() =>
  cuesOf({
    pilot: state.pilot,
    hasControl: hasControl.value,
    hasPad: padName.value !== undefined,
    isArmed: isArmed.value,
    focus: focus.value,
    vehicleMode: vehicleMode.value,
    advice: advice.value,
  }),
);

/** A survey takes no fix. */
const joint = computed(() =>
  hasControl.value && state.pilot.mode.name !== 'survey'
    ? dive.value.fresh('place')?.joint
    : undefined,
);
function fixAtJoint(): void {
  if (joint.value) order('pilot.fix', { stationM: joint.value.stationM });
}
useKey('KeyJ', fixAtJoint);

const justMarked = ref<number>();
watch(
  () => findingsOn('live').at(-1)?.number,
  (number) => (justMarked.value = number),
);
</script>

<template>
  <div class="cues dark">
    <!-- The alarm bar reads these out. -->
    <p v-for="{ cause, text } in dangers" :key="cause" class="peril" aria-hidden="true">
      ✕ {{ headlineOf(text) }}
    </p>
    <p
      v-for="{ name, text, tone } in cues"
      :key="name"
      :class="tone"
      role="status"
      :aria-label="name"
    >
      {{ text }}
    </p>
    <p
      v-if="justMarked"
      :key="justMarked"
      class="passing"
      aria-hidden="true"
      @animationend="justMarked = undefined"
    >
      Marked {{ labelOf({ number: justMarked }) }}
    </p>
  </div>
  <button v-if="joint" class="joint large dark" @click="fixAtJoint">
    Fix at joint {{ joint.name }} <kbd aria-hidden="true">J</kbd>
  </button>
</template>

<style scoped>
.cues {
  display: grid;
  justify-items: center;
  gap: 0.3rem;
  padding-top: 2.6rem;
}

p {
  max-width: 75%;
  padding: 0.2rem 0.9rem;
  border-radius: 2rem;
  background: #05080cd8;
  font-size: 1.1rem;
  font-weight: 620;
}

.peril {
  padding: 0.3rem 1.3rem;
  border-radius: var(--radius);
  background: #c4101c;
  color: #ffffff;
  font-size: 1.45rem;
  text-align: center;
}

.passing {
  animation: pass 2.5s steps(1);
}

@keyframes pass {
  to {
    opacity: 0;
  }
}

.joint {
  position: absolute;
  bottom: 0.6rem;
  left: 50%;
  pointer-events: auto;
  translate: -50%;
}
</style>
