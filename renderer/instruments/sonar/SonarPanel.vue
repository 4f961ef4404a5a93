<script setup lang="ts">
import { ref } from 'vue';
import ChoiceField from '../../shell/ChoiceField.vue';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import LineIcon from '../../shell/LineIcon.vue';
import { order, state } from '../../topside/connection';
import { useDive } from '../../topside/streams';
import { PALETTES, USUAL_BRIGHTNESS, type PaletteName } from './palettes';
import SonarFan from './SonarFan.vue';

/** Only the main place has room for all its controls. */
defineProps<{ isMain: boolean }>();

const PALETTE_CHOICES = Object.entries(PALETTES).map(
  ([name, { title }]) => [name as PaletteName, title] as const,
);
const dive = useDive();
const brightness = ref(USUAL_BRIGHTNESS);
</script>

<template>
  <InstrumentPanel class="compact" title="Sonar">
    <template #tools>
      <slot />
      <template v-if="isMain">
        <span class="spacer" />
        <label class="field" title="Brightness">
          <LineIcon class="quiet" name="sun" />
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
          class="small"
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
    </template>
    <SonarFan :brightness />
    <template v-if="dive.beamCount === 0" #empty>
      No beams yet. A sonar takes a few seconds to start; if none come, look at it in Set-up.
    </template>
  </InstrumentPanel>
</template>
