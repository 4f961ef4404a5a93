<script setup lang="ts">
import { computed, ref } from 'vue';
import {
  boardSchema,
  FEWEST_PICTURES,
  type LensSession,
} from '../../../electron/contract/calibration';
import type { Lens } from '../../../electron/contract/lens';
import JobProgress from '../../shell/JobProgress.vue';
import NumberField from '../../shell/NumberField.vue';
import { ask, order, showRefusal } from '../../topside/connection';
import { saveBoardSheet } from './board-sheet';
import { cueOf, lensText } from './guidance';
import { saveLens } from './saving';

const { camera, session } = defineProps<{
  camera: string;
  hasPicture: boolean;
  session?: LensSession;
}>();

const across = ref<number | undefined>(session?.board.across ?? 9);
const down = ref<number | undefined>(session?.board.down ?? 6);
const board = computed(
  () => boardSchema.safeParse({ across: across.value, down: down.value }).data,
);
const cue = computed(() => session && cueOf(session));
const result = computed(() => (session?.fit.phase === 'done' ? session.fit.result : undefined));

async function save(lens: Lens): Promise<void> {
  await saveLens(camera, lens);
  await ask('lens.stop', {});
}
</script>

<template>
  <h3 class="caption">1. Make a board</h3>
  <fieldset :disabled="!!session">
    <div class="fields">
      <NumberField
        v-model="across"
        label="Inner corners across"
        required
        :schema="boardSchema.shape.across"
      />
      <NumberField v-model="down" label="Down" required :schema="boardSchema.shape.down" />
    </div>
  </fieldset>
  <p class="row">
    <button :disabled="!board" @click="board && saveBoardSheet(board)">
      Save a board to print
    </button>
  </p>

  <h3 class="caption">2. Show it to the camera</h3>
  <p class="quiet">Do this in water, because the camera's port bends light differently in air.</p>
  <p class="row">
    <button
      :class="{ primary: !session }"
      :disabled="!board || !hasPicture"
      @click="board && order('lens.start', { camera, board })"
    >
      {{ session ? 'Start again' : 'Start' }}
    </button>
    <button v-if="session" @click="order('lens.stop', {})">Stop</button>
  </p>
  <template v-if="session && cue">
    <p role="status" aria-label="Board" class="cue" :class="cue.tone">{{ cue.text }}</p>
    <p data-progress>
      Pictures: {{ session.pictures }}. Parts: {{ session.partsSeen.filter(Boolean).length }} of
      {{ session.partsSeen.length }}.
    </p>
  </template>

  <h3 class="caption">3. Fit the lens</h3>
  <p class="row">
    <button
      :disabled="!session || session.pictures < FEWEST_PICTURES || session.fit.phase === 'running'"
      @click="order('lens.fit', {})"
    >
      Fit
    </button>
    <button v-if="result" class="primary" @click="save(result.lens).catch(showRefusal)">
      Save to the camera
    </button>
  </p>
  <JobProgress
    v-if="session"
    label="Fitting the lens"
    :job="session.fit"
    @cancel="order('lens.cancelFit', {})"
  />
  <template v-if="result">
    <p role="status" aria-label="Fit">
      {{ lensText(result.lens) }}, from {{ result.picturesUsed }} pictures.
    </p>
    <p v-for="warning in result.warnings" :key="warning" class="warning">▲ {{ warning }}</p>
  </template>
</template>

<style scoped>
/* Its text changes often, and must not move the buttons below it. */
.cue {
  min-height: 2lh;
  font-weight: 600;
}
</style>
