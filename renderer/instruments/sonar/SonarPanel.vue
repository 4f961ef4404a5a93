<script setup lang="ts">
import { ref } from 'vue';
import OpenLogButton from '../../logs/OpenLogButton.vue';
import PlaybackBar from '../../logs/PlaybackBar.vue';
import ChoiceField from '../../shell/ChoiceField.vue';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import { dive, order, state } from '../../station/station';
import { PALETTES, type PaletteName } from './palettes';
import ScanControls from './ScanControls.vue';
import SonarFan from './SonarFan.vue';

const PALETTE_CHOICES = Object.entries(PALETTES).map(
  ([name, { title }]) => [name as PaletteName, title] as const,
);
const brightness = ref(0.5);
</script>

<template>
  <InstrumentPanel title="Sonar">
    <template #tools>
      <span class="spacer" />
      <label class="field">
        <span class="quiet">Brightness</span>
        <input v-model.number="brightness" type="range" min="0" max="1" step="0.05" />
      </label>
      <ChoiceField
        label="Palette"
        :choices="PALETTE_CHOICES"
        :model-value="state.preferences.palette"
        @update:model-value="order('preferences.set', { palette: $event })"
      />
      <button
        :aria-pressed="state.preferences.up === 'north' && !!dive.latest.heading"
        :disabled="!dive.latest.heading"
        :title="dive.latest.heading ? undefined : 'North up needs a compass'"
        @click="order('preferences.set', { up: state.preferences.up === 'bow' ? 'north' : 'bow' })"
      >
        North up
      </button>
    </template>

    <SonarFan :brightness />

    <template v-if="state.source.kind === 'none'" #empty>
      <p>Try a simulated dive, or open a sonar log. You can also drop a log on this window.</p>
      <p class="row">
        <button class="primary" @click="order('source.simulate', { dam: 'arched' })">
          Start a simulated dive
        </button>
        <OpenLogButton />
      </p>
    </template>

    <template #footer>
      <ScanControls v-if="state.scan" class="footer" :scan="state.scan" />
      <PlaybackBar
        v-else-if="state.playback && state.source.kind === 'log'"
        class="footer"
        :playback="state.playback"
        :look-rad="state.source.lookRad"
      />
    </template>
  </InstrumentPanel>
</template>

<style scoped>
.footer {
  flex-wrap: wrap;
  padding: 0.3rem 0.4rem 0.3rem 0.7rem;
}
</style>
