<script setup lang="ts">
import { computed, ref } from 'vue';
import {
  labelOf,
  USUAL_FINDING_TYPES,
  type Finding,
  type FindingEdit,
  type Mark,
} from '../../electron/contract/finding';
import { EMPTY_REPORT } from '../../electron/contract/report';
import { blockText } from '../../electron/derived/blocks';
import { depthOf, placeOf } from '../../electron/derived/finding-place';
import { measure, sizeText } from '../../electron/derived/measuring';
import { clockText, lengthText, stationText } from '../../electron/derived/units';
import ChoiceField from '../shell/ChoiceField.vue';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import TextField from '../shell/TextField.vue';
import { useAutosave } from '../topside/autosave';
import { ask, order, state, unit } from '../topside/connection';
import { goToMoment } from './selection';
import StillEditor from './StillEditor.vue';

const { finding } = defineProps<{ finding: Finding }>();

const TOOLS = { length: 'Length', width: 'Width', area: 'Area', sketch: 'Sketch' } as const;
const { number } = finding;
const tool = ref<Mark['kind']>('length');
const edit = useAutosave(
  (): FindingEdit => ({
    type: finding.type,
    grade: finding.grade,
    notes: finding.notes,
    marks: finding.marks,
  }),
  (changes) => ask('findings.edit', { number, ...changes }),
);

const types = computed(
  () =>
    new Set([...USUAL_FINDING_TYPES, ...state.findings.map(({ type }) => type).filter(Boolean)]),
);
const grades = computed(() => {
  const scale = (state.inspection.report ?? EMPTY_REPORT).grades.map(({ name }) => name);
  return [...new Set(['', ...scale, edit.value.grade])].map(
    (name) => [name, name || 'not graded'] as const,
  );
});
const place = computed(() => {
  const edited = { ...finding, ...edit.value };
  const [{ station, elevation }, depth] = [placeOf(edited), depthOf(edited)];
  const doubt = (sigmaM: number): string => ` ± ${lengthText(2 * sigmaM, unit.value)}`;
  const block = blockText(state.inspection.site, station);
  return {
    ...(block && { In: block }),
    Station:
      station &&
      stationText(station.valueM, unit.value, state.inspection.site?.notation ?? 'plain') +
        doubt(station.sigmaM),
    Elevation:
      elevation && (elevation.valueM * unit.value.perM).toFixed(2) + doubt(elevation.sigmaM),
    ...(depth && { Depth: lengthText(depth.valueM, unit.value) }),
  };
});

function sizeOf(mark: Mark): string {
  if (mark.kind === 'sketch') return '';
  const size = measure(mark, finding);
  return size ? sizeText(size, mark.kind, state.preferences.units) : 'cannot be measured';
}
</script>

<template>
  <div class="editor">
    <InstrumentPanel :title="labelOf(finding)">
      <template #tools>
        <span class="segments">
          <button
            v-for="(title, kind) in TOOLS"
            :key="kind"
            :aria-pressed="tool === kind"
            @click="tool = kind"
          >
            {{ title }}
          </button>
        </span>
        <span v-if="!finding.view" class="warning"
          >▲ The wall was not held, so nothing can be measured.</span
        >
      </template>
      <StillEditor
        v-if="finding.still"
        :still="finding.still"
        :marks="edit.marks"
        :tool
        @drawn="edit.marks.push($event)"
      />
      <template v-if="!finding.still" #empty
        >This finding has no still. Go to its moment in the replay, and mark it again
        there.</template
      >
    </InstrumentPanel>
    <InstrumentPanel title="Details">
      <div class="stack fill spread">
        <TextField v-model="edit.type" label="Type" list="finding-types" maxlength="100" />
        <datalist id="finding-types">
          <option v-for="type in types" :key="type" :value="type" />
        </datalist>
        <ChoiceField v-model="edit.grade" label="Grade" :choices="grades" />
        <textarea
          v-model="edit.notes"
          aria-label="Notes"
          placeholder="Notes"
          rows="5"
          maxlength="20000"
        />
        <p v-for="(text, name) in place" :key="name" class="field">
          <span class="quiet">{{ name }}</span> {{ text ?? 'unknown' }}
        </p>
        <p v-for="(mark, i) in edit.marks" :key="i" class="field" data-mark>
          <span class="quiet">{{ i + 1 }}. {{ TOOLS[mark.kind] }}</span>
          <strong class="spacer">{{ sizeOf(mark) }}</strong>
          <button
            class="small"
            :aria-label="`Remove mark ${i + 1}`"
            @click="edit.marks.splice(i, 1)"
          >
            ✕
          </button>
        </p>
        <img
          v-if="finding.sonar"
          :src="`${state.filesUrl}stills/${finding.sonar.file}`"
          alt="The sonar picture at that moment"
        />
        <span class="spacer" />
        <p class="field">
          <button @click="goToMoment(finding)">Replay at {{ clockText(finding.timeS) }}</button>
          <button @click="order('findings.delete', { number })">Delete</button>
        </p>
      </div>
    </InstrumentPanel>
  </div>
</template>

<style scoped>
.editor {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 22rem;
  gap: 0.4rem;
}

img {
  max-height: 14rem;
  object-fit: contain;
}
</style>
