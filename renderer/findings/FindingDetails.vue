<script setup lang="ts">
import { computed } from 'vue';
import {
  findingEditSchema,
  labelOf,
  PRIORITIES,
  USUAL_FINDING_TYPES,
  type Finding,
  type Shot,
} from '../../electron/contract/finding';
import { clockText } from '../../electron/derived/units';
import { copyOf } from '../setup/draft';
import ChoiceField from '../shell/ChoiceField.vue';
import IconButton from '../shell/IconButton.vue';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import LineIcon from '../shell/LineIcon.vue';
import NumberField from '../shell/NumberField.vue';
import TextField from '../shell/TextField.vue';
import { useAutosave } from '../topside/autosave';
import { ask, order, state } from '../topside/connection';
import PlaceFields from './PlaceFields.vue';
import { goToMoment, grades } from './selection';
import { TOOLS } from './tools';
import { markWords } from './words';

const { finding, shot } = defineProps<{ finding: Finding; shot?: Shot }>();

const PRIORITY_CHOICES = (['', ...PRIORITIES] as const).map(
  (name) => [name, name || 'none'] as const,
);
const SMALL_UNITS = { metric: { unit: 'mm', scale: 1000 }, us: { unit: 'in', scale: 1 / 0.0254 } };

const { number } = finding;
const edit = useAutosave(
  () => {
    const { type, grade, notes, action = '', priority = '' as const, lossDepthM = null } = finding;
    return { type, grade, notes, action, priority, lossDepthM };
  },
  (all) => ask('findings.edit', { number, ...all, priority: all.priority || null }),
);

const types = computed(
  () =>
    new Set([...USUAL_FINDING_TYPES, ...state.findings.map(({ type }) => type).filter(Boolean)]),
);
const gradeChoices = computed(() =>
  [...new Set(['', ...grades.value.map(({ name }) => name), edit.value.grade])].map(
    (name) => [name, name || 'not graded'] as const,
  ),
);

function removeMark({ still, marks }: Shot, index: number): void {
  order('findings.draw', { number, file: still.file, marks: copyOf(marks.toSpliced(index, 1)) });
}
</script>

<template>
  <InstrumentPanel title="Details">
    <template #tools>
      <span class="spacer" />
      <span class="field">
        <button class="small" @click="goToMoment({ ...finding, ...shot })">
          <LineIcon name="play" /> Replay at {{ clockText((shot ?? finding).timeS) }}
        </button>
        <IconButton
          class="small"
          icon="trash"
          :label="`Delete ${labelOf(finding)}`"
          @click="order('findings.delete', { number })"
        />
      </span>
    </template>
    <div class="stack fill">
      <div class="fields">
        <div class="whole type">
          <div class="fields">
            <TextField v-model="edit.type" class="whole" label="Type" maxlength="100" />
          </div>
          <select v-model="edit.type" aria-label="Usual defects" title="Usual defects">
            <option v-for="type in types" :key="type">{{ type }}</option>
          </select>
        </div>
        <ChoiceField v-model="edit.grade" label="Grade" :choices="gradeChoices" />
        <NumberField
          label="Depth of loss"
          v-bind="SMALL_UNITS[state.preferences.units]"
          :schema="findingEditSchema.shape.lossDepthM"
          :model-value="edit.lossDepthM ?? undefined"
          @update:model-value="edit.lossDepthM = $event ?? null"
        />
        <TextField v-model="edit.notes" class="whole" label="Notes" :rows="3" maxlength="20000" />
        <PlaceFields :finding />
        <TextField
          v-model="edit.action"
          class="whole"
          label="Recommended action"
          :rows="2"
          maxlength="2000"
        />
        <ChoiceField v-model="edit.priority" label="Priority" :choices="PRIORITY_CHOICES" />
      </div>
      <template v-if="shot">
        <h3 class="caption">Measured on this still</h3>
        <p v-for="(mark, i) in shot.marks" :key="i" class="field mark" data-mark>
          <span class="quiet">{{ i + 1 }}. {{ TOOLS[mark.kind] }}</span>
          <strong class="spacer">{{ markWords(mark, shot) }}</strong>
          <IconButton
            class="small plain"
            icon="close"
            :label="`Remove mark ${i + 1}`"
            @click="removeMark(shot, i)"
          />
        </p>
        <p v-if="shot.marks.length === 0" class="quiet">Choose a tool, and click on the still.</p>
      </template>
    </div>
  </InstrumentPanel>
</template>

<style scoped>
.fields {
  --columns: 2;
  --column: 0px;
}

.type {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: end;
  gap: 0.25rem;
}

/* Only its arrow shows, as the text beside it says what is chosen. */
.type > select {
  width: 2.1rem;
  padding-inline: 0.8rem 0.3rem;
  font-size: 0;
}

.type option {
  font-size: 1rem;
}

.mark {
  margin-block: -0.15rem;
}

.mark strong {
  white-space: normal;
}
</style>
