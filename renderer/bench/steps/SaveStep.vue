<script setup lang="ts">
import type { OpenBench } from '../../../electron/contract/bench';
import { isSaved } from '../../../electron/derived/conic-sensor';
import ConicCertificate from '../../certificates/ConicCertificate.vue';
import { ask, order, showRefusal } from '../../topside/connection';
import { save } from '../../topside/download';

const { bench } = defineProps<{ bench: OpenBench }>();

function fetchFile(file: 'calibration' | 'run'): void {
  ask('bench.export', { file }).then(save).catch(showRefusal);
}
</script>

<template>
  <p>Once it is saved, the console uses this calibration, and bearings are in the robot’s frame.</p>
  <button
    :class="{ primary: !isSaved(bench) }"
    :disabled="bench.obstacle !== null"
    @click="order('bench.save', {})"
  >
    Save the calibration
  </button>
  <p v-if="isSaved(bench)" role="status" aria-label="Saving" class="good">Saved, and in use.</p>
  <p v-else role="status" aria-label="Saving" class="warning">
    {{ bench.obstacle ?? 'Not saved yet.' }}
  </p>
  <p v-if="bench.saved" class="quiet path">
    {{ bench.saved.path }}, of {{ new Date(bench.saved.calibration.savedAt).toLocaleString() }}.
    {{ bench.robot ? 'It is kept apart from the real sensor’s.' : '' }}
  </p>

  <ConicCertificate :is-ready="isSaved(bench)" />

  <h3 class="caption">Take a copy</h3>
  <button :disabled="!bench.saved" @click="fetchFile('calibration')">Calibration file</button>
  <button :disabled="bench.run?.phase !== 'ended'" @click="fetchFile('run')">Recorded run</button>
  <p class="quiet">To fit the run again:</p>
  <code
    >forebay calibrate conic conic-run.csv --wheelbase {{ bench.sensor.wheels.wheelbaseM }}</code
  >
</template>

<style scoped>
.path {
  overflow-wrap: anywhere;
}
</style>
