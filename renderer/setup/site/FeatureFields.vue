<script setup lang="ts">
import { siteSchema, type Site } from '../../../electron/contract/site';
import ChoiceField from '../../shell/ChoiceField.vue';
import IconButton from '../../shell/IconButton.vue';
import LengthField from '../../shell/LengthField.vue';
import StationField from '../../shell/StationField.vue';
import TextField from '../../shell/TextField.vue';
import { unit } from '../../topside/connection';
import AreaFields from './AreaFields.vue';
import { addHazard, addJoint } from './shape-edits';

const site = defineModel<Site>({ required: true });

const KINDS = [
  ['intake', 'Intake'],
  ['pier', 'Pier'],
] as const;
const BLOCK_KINDS = (['monolith', 'slab', 'bay'] as const).map((kind) => [kind, kind] as const);
const { reachM, clearanceM } = siteSchema.shape.hazards.element.shape;
</script>

<template>
  <h3 class="caption">Keep-out zones</h3>
  <div v-for="(hazard, i) in site.hazards" :key="i" class="card">
    <div class="fields">
      <TextField v-model="hazard.name" label="Name" required maxlength="120" />
      <ChoiceField v-model="hazard.kind" label="Kind" :choices="KINDS" />
      <LengthField v-model="hazard.reachM" label="Stands out" required :schema="reachM" />
      <LengthField v-model="hazard.clearanceM" label="Keep off" required :schema="clearanceM" />
      <AreaFields v-model="hazard.area" :site />
    </div>
    <p>
      <button type="button" class="small" @click="site.hazards.splice(i, 1)">
        Remove {{ hazard.name }}
      </button>
    </p>
  </div>
  <p><button type="button" @click="addHazard(site, unit)">Add an intake or pier</button></p>
  <h3 class="caption">Joints</h3>
  <div class="joints">
    <p v-for="(joint, i) in site.joints" :key="i" class="entry">
      <TextField v-model="joint.name" :label="`Name of joint ${i + 1}`" is-bare required />
      <StationField
        v-model="joint.stationM"
        :label="`Station of ${joint.name}`"
        is-bare
        required
        :site
      />
      <IconButton
        class="plain"
        icon="close"
        :label="`Remove ${joint.name}`"
        @click="site.joints.splice(i, 1)"
      />
    </p>
  </div>
  <p class="row">
    <button type="button" @click="addJoint(site, unit)">Add a joint</button>
    <ChoiceField
      label="Between two joints is a"
      :choices="BLOCK_KINDS"
      :model-value="site.blockKind ?? 'monolith'"
      @update:model-value="site.blockKind = $event"
    />
  </p>
</template>

<style scoped>
.joints {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(15rem, 1fr));
  gap: 0.4rem 0.8rem;
}

.entry {
  display: grid;
  grid-template-columns: 5rem minmax(0, 1fr) auto;
  align-items: start;
  gap: 0.3rem;
}
</style>
