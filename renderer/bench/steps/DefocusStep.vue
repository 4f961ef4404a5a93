<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { OpenBench } from '../../../electron/contract/bench';
import { order } from '../../topside/connection';
import { chosenSpot, FOCUS, focusCue } from '../progress';

const { bench } = defineProps<{ bench: OpenBench }>();

const spot = computed(() => chosenSpot(bench));
const cue = computed(() => focusCue(spot.value));
const meters = computed(() => {
  const { saturation = 0, diameterPx = 0, contrast = 0 } = spot.value ?? {};
  const most = 100 * FOCUS.maxSaturation;
  return [
    {
      name: 'Burnt out',
      value: 100 * saturation,
      max: 50,
      unit: '%',
      want: `at most ${most} %`,
      why: 'White has no colour to tell the light by.',
      isGood: 100 * saturation <= most,
    },
    {
      name: 'Size',
      value: diameterPx,
      max: 40,
      unit: 'px',
      want: `at least ${FOCUS.minDiameterPx} px`,
      why: 'The middle of many pixels gives a steadier bearing.',
      isGood: diameterPx >= FOCUS.minDiameterPx,
    },
    {
      name: 'Brightness',
      value: contrast,
      max: 255,
      unit: '',
      want: `at least ${FOCUS.minContrast} of 255`,
      why: 'A fainter light is lost in the room’s own.',
      isGood: contrast >= FOCUS.minContrast,
    },
  ];
});

const defocus = ref(bench.robot?.defocus ?? 0);
watch(defocus, (value) => {
  order('bench.defocusRobot', { defocus: value });
});
</script>

<template>
  <p>
    In focus, a light burns out to white and loses its colour. Turn the lens out of focus until it
    is a soft, coloured blob.
  </p>
  <label v-if="bench.robot" class="field">
    <span class="quiet">Simulated lens</span>
    <input v-model.number="defocus" type="range" min="0" max="1" step="0.05" />
  </label>
  <div v-for="{ name, value, max, unit, want, why, isGood } in meters" :key="name" class="card">
    <p class="row">
      <span class="spacer"
        >{{ name }} <span class="quiet">({{ want }})</span></span
      >
      <strong>{{ spot ? `${value.toFixed(0)} ${unit}` : '–' }}</strong>
    </p>
    <div class="meter" role="meter" :aria-label="name" :aria-valuenow="value" :aria-valuemax="max">
      <div
        :class="isGood ? 'good' : 'warning'"
        :style="{ width: `${Math.min(100, (100 * value) / max)}%` }"
      />
    </div>
    <small class="quiet">{{ why }}</small>
  </div>
  <p role="status" aria-label="Lens" :class="cue.tone">{{ cue.text }}</p>
</template>

<style scoped>
input[type='range'] {
  width: 11rem;
}

strong {
  font-size: 1.4rem;
}

.meter {
  overflow: hidden;
  border-radius: 1rem;
  background: var(--raised);
}

.meter div {
  height: 0.6rem;
  background: currentcolor;
}
</style>
