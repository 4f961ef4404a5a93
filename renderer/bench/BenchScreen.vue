<script setup lang="ts">
import { computed, type Component } from 'vue';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import { isConnected, order, state } from '../topside/connection';
import BenchWelcome from './BenchWelcome.vue';
import LightsPanel from './LightsPanel.vue';
import MirrorPanel from './mirror/MirrorPanel.vue';
import PanoramaPanel from './mirror/PanoramaPanel.vue';
import MountPanel from './MountPanel.vue';
import PrecisionPanel from './PrecisionPanel.vue';
import { isDone, step, STEPS, type StepName } from './progress';
import RobotPanel from './scene/RobotPanel.vue';
import ColoursStep from './steps/ColoursStep.vue';
import DefocusStep from './steps/DefocusStep.vue';
import DriveStep from './steps/DriveStep.vue';
import GeometryStep from './steps/GeometryStep.vue';
import PrecisionStep from './steps/PrecisionStep.vue';
import SaveStep from './steps/SaveStep.vue';

/** Each step's controls, and then its large, upper and lower views. */
const LAYOUTS: Record<StepName, readonly Component[]> = {
  Geometry: [GeometryStep, MirrorPanel, PanoramaPanel, LightsPanel],
  Defocus: [DefocusStep, MirrorPanel, PanoramaPanel, LightsPanel],
  Colours: [ColoursStep, MirrorPanel, PanoramaPanel, LightsPanel],
  Precision: [PrecisionStep, MirrorPanel, PanoramaPanel, PrecisionPanel],
  Drive: [DriveStep, MountPanel, MirrorPanel, RobotPanel],
  Save: [SaveStep, MountPanel, LightsPanel, RobotPanel],
};

const bench = computed(() => (state.bench.source === 'none' ? undefined : state.bench));
const layout = computed(() => LAYOUTS[step.value]);
const next = computed(() => STEPS.at(STEPS.indexOf(step.value) + 1));
</script>

<template>
  <main v-if="bench" class="bench" :class="{ stale: !isConnected }">
    <div class="row bar surface">
      <nav class="tabs" aria-label="Bench steps">
        <button
          v-for="(name, i) in STEPS"
          :key="name"
          :aria-pressed="step === name"
          :class="{ done: isDone(name, bench) }"
          :data-mark="isDone(name, bench) ? '✓' : i + 1"
          :title="isDone(name, bench) ? 'Done' : undefined"
          @click="step = name"
        >
          {{ name }}
        </button>
      </nav>
      <span class="spacer" />
      <button @click="order('bench.stop', {})">Close the bench</button>
    </div>
    <InstrumentPanel :title="`Step ${STEPS.indexOf(step) + 1}: ${step}`" class="controls">
      <div class="stack spread fill" tabindex="0">
        <p v-for="fault in bench.faults" :key="fault" class="warning">{{ fault }}</p>
        <component :is="layout[0]" :bench />
      </div>
      <template #footer>
        <button
          v-if="next"
          class="next large"
          :class="{ primary: isDone(step, bench) }"
          @click="step = next"
        >
          Next: {{ next }}
        </button>
      </template>
    </InstrumentPanel>
    <component :is="layout[1]" :bench class="large" />
    <component :is="layout[2]" :bench />
    <component :is="layout[3]" :bench />
  </main>
  <main v-else><BenchWelcome /></main>
</template>

<style scoped>
main.bench {
  grid-template: auto minmax(0, 2fr) minmax(0, 3fr) / 23rem minmax(0, 1.45fr) minmax(0, 1fr);
}

.bar {
  grid-column: 1 / -1;
  height: 2.5rem;
  padding-inline: 0.3rem 0.2rem;
}

nav {
  align-self: stretch;
}

.controls,
.large {
  grid-row: 2 / -1;
}

[data-mark]::before {
  content: attr(data-mark) / '';
  display: inline-block;
  width: 1.35rem;
  margin-right: 0.2rem;
  border-radius: 50%;
  background: var(--raised);
  font-size: 0.8rem;
  line-height: 1.35rem;
  vertical-align: 0.05rem;
}

.done::before {
  background: var(--good);
  color: var(--on-state);
}

.stack {
  --columns: 2;
  --column: 0px;

  gap: 0.55rem;
}

.next {
  margin: 0.5rem 0.7rem;
}

.stale {
  opacity: 0.5;
}

.controls :deep([role='status']) {
  font-weight: 600;
}
</style>
