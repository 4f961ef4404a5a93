<script setup lang="ts">
import { reportSchema, type Grade, type ReportText } from '../../../electron/contract/report';
import { gradeColour, widthRangeOf } from '../../../electron/derived/grades';
import IconButton from '../../shell/IconButton.vue';
import NumberField from '../../shell/NumberField.vue';
import TextField from '../../shell/TextField.vue';

const WIDTH_UNITS = {
  metric: { unit: 'mm', scale: 1000 },
  us: { unit: 'in', scale: 1 / 0.0254, digits: 3 },
};
const { maxWidthM } = reportSchema.shape.grades.element.shape;

defineProps<{ units: ReportText['units'] }>();
const grades = defineModel<Grade[]>({ required: true });

/** Only once it has been typed, since a grade cannot be stored without a name. */
function rename(rank: number, { target }: Event): void {
  grades.value[rank].name = (target as HTMLInputElement).value.trim() || `grade ${rank + 1}`;
}

function orderFault(rank: number): string | undefined {
  const range = widthRangeOf(grades.value, rank);
  return range && range.upToM <= range.overM ? 'It must be wider than the one above.' : undefined;
}

function add(): void {
  const name = `grade ${grades.value.length + 1}`;
  grades.value = [...grades.value, { name, meaning: '' }];
}
</script>

<template>
  <h3 class="caption">Grades, from the least</h3>
  <div class="scale">
    <span class="quiet first">Name</span>
    <span class="quiet">Widest crack</span>
    <span class="quiet">Meaning</span>
    <template v-for="(grade, i) in grades" :key="i">
      <span class="swatch" :style="{ background: gradeColour(grades, grade.name) }" />
      <TextField
        :model-value="grade.name"
        :label="`Grade ${i + 1}`"
        is-bare
        maxlength="100"
        @change="rename(i, $event)"
      />
      <NumberField
        v-model="grade.maxWidthM"
        :label="`Widest crack of grade ${i + 1}`"
        is-bare
        v-bind="WIDTH_UNITS[units]"
        :schema="maxWidthM.unwrap()"
        :fault="orderFault(i)"
      />
      <TextField
        v-model="grade.meaning"
        :label="`Meaning of grade ${i + 1}`"
        is-bare
        maxlength="500"
      />
      <IconButton
        icon="close"
        :label="`Remove grade ${i + 1}`"
        @click="grades = grades.toSpliced(i, 1)"
      />
    </template>
  </div>
  <p class="row">
    <button :disabled="grades.length >= 20" @click="add">Add a grade</button>
    <span class="quiet">The grade after the last width takes every wider crack.</span>
  </p>
</template>

<style scoped>
.scale {
  display: grid;
  grid-template-columns: 0.3rem 8.5rem 8rem minmax(0, 1fr) auto;
  align-items: start;
  gap: 0.4rem;
}

.first {
  grid-column: 2;
}

.swatch {
  grid-column: 1;
  height: 2rem;
  border-radius: 0.15rem;
}
</style>
