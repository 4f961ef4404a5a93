<script setup lang="ts">
import { OPTIONAL_SECTIONS, type OptionalSection } from '../../../electron/contract/report';
import type { EditedText } from '../report-text';
import GradeScale from './GradeScale.vue';

const SECTIONS = Object.keys(OPTIONAL_SECTIONS) as OptionalSection[];

const text = defineModel<EditedText>({ required: true });

function toggle(section: OptionalSection): void {
  const { omitted } = text.value;
  text.value.omitted = SECTIONS.filter((each) => omitted.includes(each) !== (each === section));
}
</script>

<template>
  <div class="stack fill">
    <div class="fields">
      <h3 class="caption">Sections</h3>
      <label v-for="section in SECTIONS" :key="section" class="field">
        <input
          type="checkbox"
          :checked="!text.omitted.includes(section)"
          @change="toggle(section)"
        />
        {{ OPTIONAL_SECTIONS[section] }}
      </label>
      <p class="quiet">
        The summary, the method with its limits, the table of findings and the sign-off are always
        there. The summary says what was left out.
      </p>
    </div>
    <GradeScale v-model="text.grades" :units="text.units" />
  </div>
</template>

<style scoped>
.fields {
  --columns: 2;
}
</style>
