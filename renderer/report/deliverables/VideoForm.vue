<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue';
import type { DiveChoice } from '../../../electron/contract/deliverables';
import { clockText } from '../../../electron/derived/units';
import ChoiceField from '../../shell/ChoiceField.vue';
import TextField from '../../shell/TextField.vue';
import { ask, showRefusal, state } from '../../topside/connection';
import { isBurntIn, isBusy, make } from './delivering';
import { partOf } from './video-part';

const dives = ref<readonly DiveChoice[]>();
const chosen = reactive({ dive: 0, camera: '', from: '', to: '' });
const dive = computed(
  () => dives.value?.find(({ number }) => number === chosen.dive) ?? dives.value?.at(-1),
);
const camera = computed(() => dive.value?.cameras.find((name) => name === chosen.camera));
const part = computed(() => partOf(chosen, dive.value?.durationS ?? 0));

function titleOf({ number, startedMs, durationS }: DiveChoice): readonly [number, string] {
  const when = new Date(startedMs).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
  return [number, `${number}: ${when}, ${clockText(durationS)} long`];
}

function onSubmit(): void {
  const { fromS, toS } = part.value;
  const source = { dive: String(dive.value?.number), camera: camera.value };
  make({ kind: 'video', ...source, fromS, toS, isBurntIn: isBurntIn.value });
}

watch(
  [() => state.dive.kind, () => state.inspection.dives?.length],
  () => {
    ask('deliverables.dives', {}).then((all) => (dives.value = all), showRefusal);
  },
  { immediate: true },
);
</script>

<template>
  <form class="card" aria-label="Video of a dive" @submit.prevent="onSubmit">
    <h3 class="caption">Video of a dive</h3>
    <div v-if="dive && dives" class="fields">
      <ChoiceField
        class="whole"
        label="Dive"
        :choices="dives.map(titleOf)"
        :model-value="dive.number"
        @update:model-value="chosen.dive = $event"
      />
      <ChoiceField
        v-if="dive.cameras.length > 1"
        class="whole"
        label="Camera"
        :choices="dive.cameras.map((name) => [name, name] as const)"
        :model-value="camera ?? dive.cameras[0]"
        @update:model-value="chosen.camera = $event"
      />
      <TextField v-model="chosen.from" label="From" placeholder="0:00" :fault="part.faults.from" />
      <TextField
        v-model="chosen.to"
        label="To"
        :placeholder="clockText(dive.durationS)"
        :fault="part.faults.to"
      />
      <button :disabled="isBusy">Make the video</button>
    </div>
    <p v-else-if="dives" class="quiet">This inspection has no dive yet.</p>
  </form>
</template>

<style scoped>
.card .caption {
  margin: 0;
}

.fields {
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) auto;
}

/* Level with the fields beside it, below their labels. */
button {
  margin-top: 1.2rem;
}
</style>
