<script setup lang="ts">
import { computed } from 'vue';
import type { ScanSettings } from '../../electron/contract/state';
import { lengthText } from '../../electron/derived/units';
import { degrees, radians } from '../../electron/geometry/plane';
import ChoiceField from '../shell/ChoiceField.vue';
import { order, unit } from '../topside/connection';

/** Where there is little room, only the range is offered. */
defineProps<{ scan: ScanSettings; isWhole: boolean }>();

const ranges = computed(() =>
  [2, 3, 5, 7, 10, 15, 20, 30, 50].map((m) => [m, lengthText(m, unit.value, 0)] as const),
);
const SECTORS = [30, 60, 90, 120, 180, 360].map((deg) => [deg, `${deg}°`] as const);
const STEPS = [0.9, 1.8, 3.6].map((deg) => [deg, `${deg}°`] as const);

function onGain({ target }: Event): void {
  order('dive.scan', { gain: (target as HTMLInputElement).valueAsNumber });
}
</script>

<template>
  <ChoiceField
    label="Range"
    :is-bare="!isWhole"
    :choices="ranges"
    :model-value="scan.rangeM"
    @update:model-value="order('dive.scan', { rangeM: $event })"
  />
  <template v-if="isWhole">
    <ChoiceField
      label="Sector"
      :choices="SECTORS"
      :model-value="Math.round(degrees(scan.sectorRad))"
      @update:model-value="order('dive.scan', { sectorRad: radians($event) })"
    />
    <ChoiceField
      label="Step"
      :choices="STEPS"
      :model-value="Number(degrees(scan.stepRad).toFixed(1))"
      @update:model-value="order('dive.scan', { stepRad: radians($event) })"
    />
    <label class="field">
      <span class="quiet">Gain</span>
      <input type="range" min="0" max="1" step="0.05" :value="scan.gain" @input="onGain" />
    </label>
  </template>
</template>
