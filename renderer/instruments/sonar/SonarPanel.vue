<script setup lang="ts">
import { ref } from 'vue';
import ChoiceField from '../../shell/ChoiceField.vue';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import { order, state } from '../../topside/connection';
import { useDive } from '../../topside/streams';
import { PALETTES, type PaletteName } from './palettes';
import SonarFan from './SonarFan.vue';

const PALETTE_CHOICES = Object.entries(PALETTES).map(
  ([name, { title }]) => [name as PaletteName, title] as const,
);
const dive = useDive();
const brightness = ref(0.5);
</script>

<template>
  <InstrumentPanel title="Sonar">
    <template #tools>
      <span class="spacer" />
      <label class="field" title="Brightness">
        <span class="quiet" aria-hidden="true">☼</span>
        <input
          v-model.number="brightness"
          aria-label="Brightness"
          type="range"
          min="0"
          max="1"
          step="0.05"
        />
      </label>
      <ChoiceField
        label="Palette"
        is-bare
        :choices="PALETTE_CHOICES"
        :model-value="state.preferences.palette"
        @update:model-value="order('setup.preferences', { palette: $event })"
      />
      <button
        :aria-pressed="state.preferences.up === 'north' && !!dive.latest.heading"
        :disabled="!dive.latest.heading"
        :title="dive.latest.heading ? undefined : 'North up needs a compass'"
        @click="
          order('setup.preferences', { up: state.preferences.up === 'bow' ? 'north' : 'bow' })
        "
      >
        North up
      </button>
    </template>
    <SonarFan :brightness />
    <template v-if="dive.beamCount === 0" #empty>
      No beams yet. A sonar takes a few seconds to start; if none come, look at it in Set-up.
    </template>
    <template #footer><slot /></template>
  </InstrumentPanel>
</template>
