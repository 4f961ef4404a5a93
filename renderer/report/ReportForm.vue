<script setup lang="ts">
import { EMPTY_REPORT, USUAL_RATINGS } from '../../electron/contract/report';
import ChoiceField from '../shell/ChoiceField.vue';
import FileButton from '../shell/FileButton.vue';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import TextField from '../shell/TextField.vue';
import { useAutosave } from '../topside/autosave';
import { ask, order, showRefusal, state } from '../topside/connection';
import { uploadFile } from '../topside/upload';

const HEADINGS = {
  title: 'Title',
  reference: 'Reference',
  client: 'Client',
  contractor: 'Contractor',
} as const;
const CONDITIONS = {
  visibility: 'Visibility',
  temperature: 'Temperature',
  current: 'Current',
  weather: 'Weather',
} as const;
const SIGN_OFF = { name: 'Signed by', role: 'Role', date: 'Date' } as const;
const UNITS = [
  ['metric', 'Metric'],
  ['us', 'US'],
] as const;

const text = useAutosave(
  () => state.inspection.report ?? { ...EMPTY_REPORT, units: state.preferences.units },
  (report) => ask('report.edit', report),
);

function setLogo([file]: File[]): void {
  uploadFile(file)
    .then((upload) => ask('report.logo', { upload }))
    .catch(showRefusal);
}
</script>

<template>
  <InstrumentPanel title="Report">
    <template #tools
      ><span class="quiet">Saved as you type. What is left empty stays empty.</span></template
    >
    <div class="stack fill">
      <TextField
        v-for="(label, name) in HEADINGS"
        :key="name"
        v-model="text[name]"
        :label
        maxlength="500"
      />
      <p class="row">
        <ChoiceField v-model="text.units" label="Units" :choices="UNITS" />
        <FileButton label="Logo…" @chosen="setLogo" />
        <button
          v-if="state.inspection.report?.logoFile"
          @click="order('report.logo', { upload: null })"
        >
          Remove logo
        </button>
      </p>
      <label class="prose"
        ><span class="quiet">Crew</span><textarea v-model="text.crew" rows="2" />
      </label>
      <label class="prose"
        ><span class="quiet">Summary</span><textarea v-model="text.summary" rows="3" />
      </label>
      <h3 class="caption">Conditions</h3>
      <TextField
        v-for="(label, name) in CONDITIONS"
        :key="name"
        v-model="text.conditions[name]"
        :label
        maxlength="500"
      />
      <h3 class="caption">The engineer's assessment</h3>
      <TextField v-model="text.rating" label="Rating" list="ratings" maxlength="500" />
      <datalist id="ratings">
        <option v-for="rating in USUAL_RATINGS" :key="rating" :value="rating" />
      </datalist>
      <label class="prose"
        ><span class="quiet">Recommendations</span
        ><textarea v-model="text.recommendations" rows="3" />
      </label>
      <TextField
        v-for="(label, name) in SIGN_OFF"
        :key="name"
        v-model="text.signOff[name]"
        :label
        maxlength="500"
      />
      <h3 class="caption">Grades, from the least</h3>
      <p v-for="(grade, i) in text.grades" :key="i" class="field">
        <input v-model.lazy="grade.name" type="text" size="8" :aria-label="`Grade ${i + 1}`" />
        <input
          v-model="grade.meaning"
          type="text"
          class="spacer"
          :aria-label="`Meaning of grade ${i + 1}`"
        />
        <button :aria-label="`Remove grade ${i + 1}`" @click="text.grades.splice(i, 1)">✕</button>
      </p>
      <p>
        <button @click="text.grades.push({ name: 'new grade', meaning: '' })">Add a grade</button>
      </p>
    </div>
  </InstrumentPanel>
</template>

<style scoped>
.stack > :deep(label.field > span:first-child) {
  width: 6.5rem;
}

.prose {
  display: grid;
  gap: 0.2rem;
}

textarea {
  resize: vertical;
}
</style>
