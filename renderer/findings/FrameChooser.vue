<script setup lang="ts">
import { computed, onUnmounted, ref, watch } from 'vue';
import type { Finding, Shot } from '../../electron/contract/finding';
import { FRAMES_FOLDER } from '../../electron/contract/stills';
import { isDrawnOn } from '../../electron/derived/shots';
import { signed } from '../instruments/format';
import IconButton from '../shell/IconButton.vue';
import JobProgress from '../shell/JobProgress.vue';
import { ask, order, showRefusal, state } from '../topside/connection';
import StillView from './StillView.vue';

const { finding, shot } = defineProps<{ finding: Finding; shot?: Shot }>();
const emit = defineEmits<{ close: [keptFile?: string] }>();

const { number } = finding;
const startS = shot?.timeS ?? finding.timeS;
const wantedS = ref(startS);
const frames = computed(() => {
  const job = state.frames;
  return job.phase === 'done' && job.result.number === number ? job.result.frames : [];
});
const index = computed(() => {
  const gaps = frames.value.map(({ timeS }) => Math.abs(timeS - wantedS.value));
  return gaps.indexOf(Math.min(...gaps));
});
const frame = computed(() => frames.value.at(index.value));
const sharpest = computed(() => frames.value.find(({ sharpness }) => sharpness === 1));
const isKept = computed(() => !!shot && Math.abs((frame.value?.timeS ?? NaN) - shot.timeS) < 1e-3);
/** The last frame that was shown stays up while more are read. */
const shown = ref(frame.value);
watch(frame, (next) => (shown.value = next ?? shown.value));

order('findings.readFrames', { number, timeS: startS });
onUnmounted(() => {
  order('findings.closeFrames', {});
});

/** Past either end, it reads on from there. */
function step(by: 1 | -1): void {
  if (!frame.value) return;
  const next = index.value + by;
  if (next in frames.value) wantedS.value = frames.value[next].timeS;
  else order('findings.readFrames', { number, timeS: frame.value.timeS });
}

function keep(file: string, replaces?: string): void {
  ask('findings.keepFrame', { number, file, ...(replaces && { replaces }) }).then(() => {
    emit('close', file);
  }, showRefusal);
}
</script>

<template>
  <div class="chooser fill">
    <StillView v-if="shown" label="A frame of the video" :folder="FRAMES_FOLDER" :shot="shown" />
    <div v-else />
    <div class="controls">
      <div class="bars" title="The taller, the sharper at the finding">
        <span
          v-for="({ timeS, sharpness = 0 }, i) in frames"
          :key="timeS"
          :class="{ chosen: i === index }"
          :style="{ '--height': `${100 * sharpness}%` }"
          @click="wantedS = timeS"
        />
        <JobProgress label="Reading the frames" :job="state.frames" @cancel="emit('close')" />
      </div>
      <p class="field wrapping">
        <span class="segments">
          <IconButton icon="left" label="The frame before" @click="step(-1)" />
          <IconButton icon="right" label="The frame after" @click="step(1)" />
        </span>
        <button :disabled="!sharpest" @click="wantedS = sharpest?.timeS ?? wantedS">
          Sharpest
        </button>
        <span class="quiet clipped spacer" role="status" aria-label="Frame">
          <template v-if="frame">
            {{ signed(frame.timeS - startS, 2) }} s,
            {{
              frame.sharpness === undefined
                ? 'past the finding'
                : `sharpness ${Math.round(100 * frame.sharpness)} %`
            }}{{ frame.view ? '' : ', cannot be measured' }}
          </template>
        </span>
        <button
          v-if="shot && !isDrawnOn(shot)"
          class="primary"
          :disabled="!frame || isKept"
          @click="frame && keep(frame.still.file, shot.still.file)"
        >
          Use it instead
        </button>
        <button :disabled="!frame || isKept" @click="frame && keep(frame.still.file)">
          Add as a still
        </button>
        <button @click="emit('close')">Close</button>
      </p>
    </div>
  </div>
</template>

<style scoped>
.chooser {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
}

.controls {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.4rem;
  padding: 0.5rem;
}

.bars {
  display: flex;
  gap: 2px;
  height: 2.6rem;
}

.bars > * {
  flex: 1;
}

.bars > span {
  background: linear-gradient(to top, var(--bar, var(--edge)) var(--height), transparent 0);
  cursor: pointer;
}

.bars > .chosen {
  --bar: var(--text);

  box-shadow: 0 3px var(--text);
}

[role='status'] {
  flex-basis: 0;
}
</style>
