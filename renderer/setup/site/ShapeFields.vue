<script setup lang="ts">
import type { Site } from '../../../electron/contract/site';
import { DAM_TYPES, typicalShape, type DamType } from '../../../electron/geometry/dam-types';
import StationField from '../../shell/StationField.vue';
import SectionFields from './SectionFields.vue';
import { addSection, verticalSection } from './shape-edits';

const site = defineModel<Site>({ required: true });

function startFrom(type: DamType): void {
  const lengthM = site.value.stretches.reduce((sum, stretch) => sum + stretch.lengthM, 0);
  site.value = { ...site.value, ...typicalShape(type, { ...site.value, lengthM }) };
}
</script>

<template>
  <p class="field wrapping">
    <span class="quiet">Start from a typical</span>
    <button
      v-for="type in DAM_TYPES"
      :key="type"
      type="button"
      class="type"
      @click="startFrom(type)"
    >
      {{ type }}
    </button>
  </p>
  <p class="quiet">
    That replaces the plan, sections, foundation and joints. Offsets are from the line along which
    stations are counted, towards the water.
  </p>
  <div v-if="site.section" class="card">
    <h3 class="caption">
      {{ site.sections?.length ? 'Section at the first station' : 'Section' }}
    </h3>
    <SectionFields v-model="site.section" name="Section 1">
      <button type="button" @click="site.section = undefined">Remove this section</button>
    </SectionFields>
  </div>
  <div v-for="(section, i) in site.sections" :key="i" class="card">
    <StationField
      v-model="section.stationM"
      label="Section at station"
      :site
      :aria-label="`Station of section ${i + 2}`"
      required
    />
    <SectionFields v-model="section.points" :name="`Section ${i + 2}`">
      <button type="button" @click="site.sections?.splice(i, 1)">Remove this section</button>
    </SectionFields>
  </div>
  <p>
    <button v-if="site.section" type="button" @click="addSection(site)">
      Add a section at another station
    </button>
    <button v-else type="button" @click="site.section = verticalSection(site)">
      Add a section
    </button>
  </p>
</template>

<style scoped>
.card > .form-field {
  justify-self: start;
}

.type {
  text-transform: capitalize;
}
</style>
