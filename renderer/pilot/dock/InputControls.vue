<script setup lang="ts">
import { ref } from 'vue';
import DockGroup from '../../shell/DockGroup.vue';
import { isArmed } from '../input/actions';
import { giveUpControl, hasControl, takeControl } from '../input/control';
import { KEY_LEGEND } from '../input/keyboard';
import { padName } from '../input/piloting';

const hasLegend = ref(false);
</script>

<template>
  <DockGroup class="input" :title="hasControl ? (padName ? 'Gamepad' : 'Keyboard') : 'Watching'">
    <button
      :class="{ primary: !hasControl }"
      :disabled="hasControl && isArmed"
      @click="hasControl ? giveUpControl() : takeControl()"
    >
      {{ hasControl ? 'Just watch' : 'Take control' }}
    </button>
    <button :aria-pressed="hasLegend" @click="hasLegend = !hasLegend">Keys</button>
    <dl v-if="hasLegend" class="surface">
      <div v-for="[keys, meaning] in KEY_LEGEND" :key="keys" class="field">
        <dt class="field">
          <kbd v-for="key in keys.split(' ')" :key="key">{{ key }}</kbd>
        </dt>
        <dd>{{ meaning }}</dd>
      </div>
    </dl>
  </DockGroup>
</template>

<style scoped>
.input {
  position: relative;
}

dl {
  position: absolute;
  z-index: 5;
  right: 0;
  bottom: calc(100% + var(--gap));
  display: grid;
  grid-template-columns: auto auto;
  gap: 0.4rem 1.2rem;
  margin: 0;
  padding: 0.8rem;
  box-shadow: var(--shadow);
}

dt {
  width: 3rem;
  gap: 0.15rem;
}

dd {
  margin: 0;
}
</style>
