<script setup lang="ts">
import { computed, ref } from 'vue';
import { BENCH_COMMANDS, type OpenBench } from '../../../electron/contract/bench';
import { PAPER_PRECISION_RAD } from '../../../electron/contract/conic';
import { MIN_MARKS, rmsErrorRad } from '../../../electron/derived/conic-sensor';
import { degrees, radians } from '../../../electron/geometry/plane';
import NumberField from '../../shell/NumberField.vue';
import { ask, order, showRefusal } from '../../topside/connection';
import { isDone, type Cue } from '../progress';

const { bench } = defineProps<{ bench: OpenBench }>();
const STEP_RAD = radians(45);
/** How far off the limit puts a light, to give the angle a size. */
const MISS = { atM: 2, byMm: Math.round(2000 * Math.tan(PAPER_PRECISION_RAD)) };

const angleRad = ref<number | undefined>(0);

const cue = computed((): Cue => {
  const { marks, awaiting } = bench;
  if (awaiting === 'mark') return { text: 'Hold still, with the light in view.', tone: 'warning' };
  if (marks.length < MIN_MARKS) {
    return {
      text: `${marks.length} marked. Mark at least ${MIN_MARKS}, all round.`,
      tone: 'quiet',
    };
  }
  const found = `${degrees(rmsErrorRad(marks)).toFixed(2)}° RMS over ${marks.length} angles`;
  return isDone('Precision', bench)
    ? { text: `${found}: good enough.`, tone: 'good' }
    : {
        text: `${found}. Check the mirror’s centre, and that the sensor turns about its own axis.`,
        tone: 'warning',
      };
});

async function mark(atRad: number): Promise<void> {
  try {
    if (bench.robot) await ask('bench.turnRobot', { angleRad: atRad - bench.robot.turnedRad });
    await ask('bench.mark', { angleRad: atRad });
    angleRad.value = atRad + STEP_RAD;
  } catch (error) {
    showRefusal(error);
  }
}

function clear(): void {
  angleRad.value = 0;
  order('bench.clearMarks', {});
}
</script>

<template>
  <p>
    Stand the robot on a turntable or a protractor, with the mirror over its middle. Turn it to the
    left through known angles, and mark each.
  </p>
  <NumberField
    v-model="angleRad"
    label="Known angle"
    unit="°"
    :scale="degrees(1)"
    required
    :schema="BENCH_COMMANDS['bench.mark'].shape.angleRad"
  />
  <button
    :aria-disabled="bench.awaiting === 'mark'"
    @click="angleRad !== undefined && bench.awaiting !== 'mark' && mark(angleRad)"
  >
    {{ bench.robot ? 'Turn the robot there and mark' : 'Mark' }}
  </button>
  <button :disabled="bench.marks.length === 0 && !bench.awaiting" @click="clear">
    Clear the marks
  </button>
  <p role="status" aria-label="Precision found" :class="cue.tone">{{ cue.text }}</p>
  <p class="quiet">
    The limit is {{ degrees(PAPER_PRECISION_RAD) }}° RMS, which misplaces a light {{ MISS.atM }} m
    away by {{ MISS.byMm }} mm. A well centred mirror does better. Errors that rise and fall once in
    a turn mean that its centre is off.
  </p>
</template>

<style scoped>
/* It keeps the keyboard's focus between marks, which a disabled button would lose. */
[aria-disabled='true'] {
  opacity: 0.5;
}
</style>
