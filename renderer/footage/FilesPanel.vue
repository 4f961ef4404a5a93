<script setup lang="ts">
import { computed } from 'vue';
import { footageOptionsSchema } from '../../electron/contract/footage';
import { degrees } from '../../electron/geometry/plane';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import JobProgress from '../shell/JobProgress.vue';
import LengthField from '../shell/LengthField.vue';
import NumberField from '../shell/NumberField.vue';
import { order, state } from '../topside/connection';
import ImportFootageButton from './ImportFootageButton.vue';
import { discard, follow, form, isBusy, isDraftStale, isImporting } from './importing';
import { cancelSending, faults, sending } from './sending';

const ROLES = { video: 'Video', log: 'Log', lens: 'Lens' };
const LACKING = {
  video: 'Add a video, or all the numbered parts of one.',
  log: 'Without a log of depth, you will be asked for a known length or the stand-off.',
  lens: 'Without a lens file, a lens is fitted to the footage.',
};
const { shape } = footageOptionsSchema;

const files = computed(() => state.footage.files);
const has = (role: string): boolean => files.value.some((file) => file.role === role);
const hints = computed(() =>
  Object.entries(LACKING).flatMap(([role, hint]) => (has(role) ? [] : hint)),
);
</script>

<template>
  <InstrumentPanel title="Footage">
    <template #tools>
      <span class="spacer" />
      <ImportFootageButton label="Add files…" />
      <button v-if="isImporting" @click="discard">Discard</button>
    </template>
    <form class="stack fill" @submit.prevent="follow()">
      <div v-for="{ name, role, summary } in files" :key="name" class="card">
        <p class="row">
          <span class="caption">{{ ROLES[role] }}</span>
          <strong class="clipped spacer" :title="name">{{ name }}</strong>
          <button
            type="button"
            class="small plain"
            :aria-label="`Remove ${name}`"
            :disabled="isBusy"
            @click="order('footage.remove', { name })"
          >
            ✕
          </button>
        </p>
        <p class="quiet">{{ summary }}</p>
      </div>
      <div v-if="sending" class="card">
        <p class="clipped">Copying {{ sending.name }}</p>
        <JobProgress
          label="Copying"
          :job="{ phase: 'running', progress: sending.progress }"
          @cancel="cancelSending"
        />
      </div>
      <p v-for="fault in faults" :key="fault" role="alert" class="warning">▲ {{ fault }}</p>
      <template v-if="!sending">
        <p v-for="hint in hints" :key="hint" class="quiet">{{ hint }}</p>
      </template>

      <h3 class="caption">How it was taken</h3>
      <div class="fields">
        <NumberField
          v-model="form.leanRad"
          label="Lean of the face"
          unit="°"
          :scale="degrees(1)"
          :schema="shape.leanRad"
          required
        />
        <NumberField
          v-model="form.tiltRad"
          label="Tilt of the camera"
          unit="°"
          :scale="degrees(1)"
          :schema="shape.tiltRad"
          required
        />
        <LengthField
          v-if="files.some((file) => file.needsRange)"
          v-model="form.rangeM"
          label="Range of the sonar"
          :schema="shape.rangeM"
          required
        />
        <p class="quiet">
          Lean is from vertical, and positive if the top is further off. Tilt is positive upwards.
        </p>
      </div>
      <button v-if="isDraftStale" class="primary" :disabled="isBusy || !has('video')">
        Follow the face
      </button>
      <JobProgress
        v-if="state.footage.task === 'placing' || !state.footage.draft"
        label="Following the face"
        :job="state.footage.job"
        @cancel="order('footage.cancel', {})"
      />
    </form>
  </InstrumentPanel>
</template>

<style scoped>
.card {
  grid-template-columns: minmax(0, 1fr);
  gap: 0.1rem;
}

.warning {
  overflow-wrap: anywhere;
}
</style>
