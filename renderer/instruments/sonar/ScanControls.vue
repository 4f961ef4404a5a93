<script setup lang="ts">
import { degrees, radians } from '../../../electron/contract/geometry';
import type { ScanSettings } from '../../../electron/contract/state';
import ChoiceField from '../../shell/ChoiceField.vue';
import { order } from '../../station/station';

defineProps<{ scan: ScanSettings }>();

const RANGES = [2, 3, 5, 7, 10, 15, 20, 30, 50].map((m) => [m, `${m} m`] as const);
const SECTORS = [30, 60, 90, 120, 180, 360].map((deg) => [deg, `${deg}°`] as const);
const STEPS = [0.9, 1.8, 3.6].map((deg) => [deg, `${deg}°`] as const);

function onGain({ target }: Event): void {
  order('sonar.configure', { gain: (target as HTMLInputElement).valueAsNumber });
}
</script>

<template>
  <div class="row">
    <ChoiceField
      label="Range"
      :choices="RANGES"
      :model-value="scan.rangeM"
      @update:model-value="order('sonar.configure', { rangeM: $event })"
    />
    <ChoiceField
      label="Sector"
      :choices="SECTORS"
      :model-value="Math.round(degrees(scan.sectorRad))"
      @update:model-value="order('sonar.configure', { sectorRad: radians($event) })"
    />
    <ChoiceField
      label="Step"
      :choices="STEPS"
      :model-value="Number(degrees(scan.stepRad).toFixed(1))"
      @update:model-value="order('sonar.configure', { stepRad: radians($event) })"
    />
    <label class="field">
      <span class="quiet">Gain</span>
      <input type="range" min="0" max="1" step="0.05" :value="scan.gain" @input="onGain" />
      {{ Math.round(100 * scan.gain) }} %
    </label>
  </div>
</template>
