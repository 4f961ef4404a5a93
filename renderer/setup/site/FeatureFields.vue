<script setup lang="ts">
import type { Site } from '../../../electron/contract/site';
import ChoiceField from '../../shell/ChoiceField.vue';
import LengthField from '../../shell/LengthField.vue';
import TextField from '../../shell/TextField.vue';
import AreaFields from './AreaFields.vue';

const site = defineModel<Site>({ required: true });

const USUAL_JOINT_SPACING_M = 15;
const KINDS = [
  ['intake', 'Intake'],
  ['pier', 'Pier'],
] as const;
const BLOCK_KINDS = (['monolith', 'slab', 'bay'] as const).map((kind) => [kind, kind] as const);

/** As far beyond the last as that is beyond the one before. */
function addJoint(): void {
  const { joints, startStationM } = site.value;
  const [before, last] = [joints.at(-2)?.stationM, joints.at(-1)?.stationM];
  const spacingM =
    before === undefined || last === undefined ? USUAL_JOINT_SPACING_M : last - before;
  joints.push({
    name: `J${joints.length + 1}`,
    stationM: last === undefined ? startStationM : last + spacingM,
  });
}

function addHazard(): void {
  const { startStationM, toeM, hazards } = site.value;
  const area = {
    fromStationM: startStationM,
    toStationM: startStationM + 3,
    lowM: toeM,
    highM: toeM + 3,
  };
  hazards.push({
    name: `Intake ${hazards.length + 1}`,
    kind: 'intake',
    area,
    reachM: 0,
    clearanceM: 5,
  });
}
</script>

<template>
  <h3 class="caption">Keep-out zones</h3>
  <div v-for="(hazard, i) in site.hazards" :key="i" class="card">
    <p class="row wrapping">
      <TextField v-model="hazard.name" label="Name" size="10" required />
      <ChoiceField v-model="hazard.kind" label="Kind" is-bare :choices="KINDS" />
      <LengthField v-model="hazard.reachM" label="Stands out" required />
      <LengthField v-model="hazard.clearanceM" label="Keep off" required />
      <button type="button" @click="site.hazards.splice(i, 1)">Remove</button>
    </p>
    <AreaFields v-model="hazard.area" />
  </div>
  <p><button type="button" @click="addHazard">Add an intake or pier</button></p>
  <h3 class="caption">Joints</h3>
  <ChoiceField
    label="Between two joints is a"
    :choices="BLOCK_KINDS"
    :model-value="site.blockKind ?? 'monolith'"
    @update:model-value="site.blockKind = $event"
  />
  <div class="row wrapping">
    <p v-for="(joint, i) in site.joints" :key="i" class="field">
      <input
        v-model="joint.name"
        type="text"
        size="4"
        :aria-label="`Name of joint ${i + 1}`"
        required
      />
      <LengthField
        v-model="joint.stationM"
        label="at"
        :aria-label="`Station of ${joint.name}`"
        required
      />
      <button type="button" :aria-label="`Remove ${joint.name}`" @click="site.joints.splice(i, 1)">
        ✕
      </button>
    </p>
    <button type="button" @click="addJoint">Add a joint</button>
  </div>
</template>
