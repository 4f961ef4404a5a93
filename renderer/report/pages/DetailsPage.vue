<script setup lang="ts">
import ChoiceField from '../../shell/ChoiceField.vue';
import FileButton from '../../shell/FileButton.vue';
import TextField from '../../shell/TextField.vue';
import { ask, order, showRefusal, state } from '../../topside/connection';
import { uploadFile } from '../../topside/upload';
import type { EditedText } from '../report-text';

const PARTIES = { client: 'Client', contractor: 'Contractor', reference: 'Reference' } as const;
const CONDITIONS = {
  visibility: 'Visibility',
  temperature: 'Temperature',
  current: 'Current',
  weather: 'Weather',
} as const;
const UNITS = [
  ['metric', 'Metric, on A4'],
  ['us', 'US, on Letter'],
] as const;

const text = defineModel<EditedText>({ required: true });

function setLogo([file]: File[]): void {
  uploadFile(file)
    .then((upload) => ask('report.logo', { upload }))
    .catch(showRefusal);
}
</script>

<template>
  <div class="stack fill">
    <div class="fields">
      <h3 class="caption">Cover</h3>
      <TextField
        v-model="text.title"
        class="whole"
        label="Title"
        placeholder="Underwater inspection report"
        maxlength="500"
      />
      <TextField
        v-for="(label, name) in PARTIES"
        :key="name"
        v-model="text[name]"
        :label
        maxlength="500"
      />
      <ChoiceField v-model="text.units" label="Units" :choices="UNITS" />
      <p class="row">
        <FileButton label="Logo…" @chosen="setLogo" />
        <template v-if="state.inspection.report?.logoFile">
          <img
            alt="The logo"
            :src="`${state.filesUrl}stills/${state.inspection.report.logoFile}`"
          />
          <button @click="order('report.logo', { upload: null })">Remove logo</button>
        </template>
      </p>
      <h3 class="caption">Conditions</h3>
      <TextField
        v-for="(label, name) in CONDITIONS"
        :key="name"
        v-model="text.conditions[name]"
        :label
        maxlength="500"
      />
      <TextField v-model="text.crew" class="whole" label="Crew" :rows="4" maxlength="50000" />
      <p class="quiet">Everything here is saved as you type.</p>
    </div>
  </div>
</template>

<style scoped>
.fields {
  --columns: 2;
}

img {
  max-width: 10rem;
  max-height: 2.6rem;
  border-radius: var(--control-radius);
  background: #ffffff;
}
</style>
