<script setup lang="ts">
import type { OpenBench } from '../../../electron/contract/bench';
import { ask, order, showRefusal } from '../../topside/connection';
import { save } from '../../topside/download';
import { isSaved } from '../progress';

const { bench } = defineProps<{ bench: OpenBench }>();

function fetchFile(file: 'calibration' | 'certificate' | 'run'): void {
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

  <h3 class="caption">Take a copy</h3>
  <button :disabled="!bench.saved" @click="fetchFile('calibration')">Calibration file</button>
  <button :disabled="!isSaved(bench)" @click="fetchFile('certificate')">Certificate</button>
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
