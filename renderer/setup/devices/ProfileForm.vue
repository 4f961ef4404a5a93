<script setup lang="ts">
import { computed } from 'vue';
import { USUAL_LOW_VOLTAGE_V, USUAL_SOUND_SPEED_MPS } from '../../../electron/contract/equipment';
import { profileSchema } from '../../../electron/contract/profile';
import ChoiceField from '../../shell/ChoiceField.vue';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import NumberField from '../../shell/NumberField.vue';
import TextField from '../../shell/TextField.vue';
import { unit } from '../../topside/connection';
import { addProfile, chooseProfile, draft, drafts } from './drafts';

const WATERS = [
  ['fresh', 'Fresh'],
  ['salt', 'Salt'],
] as const;
const names = computed(() => drafts.value.map(({ name }, i) => [i, name] as const));
</script>

<template>
  <InstrumentPanel title="Profile">
    <div class="fields">
      <ChoiceField
        :key="names.join()"
        class="whole"
        label="In use"
        :choices="names"
        :model-value="0"
        @update:model-value="chooseProfile"
      />
      <TextField v-model="draft.name" class="whole" label="Profile name" required maxlength="60" />
      <p class="field">
        <button type="button" @click="addProfile()">New</button>
        <button type="button" @click="addProfile('BlueROV2')">New BlueROV2</button>
        <button type="button" :disabled="drafts.length < 2" @click="drafts.shift()">Delete</button>
      </p>
      <ChoiceField
        label="Water"
        :choices="WATERS"
        :model-value="draft.water.kind"
        @update:model-value="
          draft.water = { kind: $event, soundSpeedMps: USUAL_SOUND_SPEED_MPS[$event] }
        "
      />
      <NumberField
        v-model="draft.water.soundSpeedMps"
        label="Speed of sound"
        :unit="`${unit.symbol}/s`"
        :digits="0"
        :schema="profileSchema.shape.water.shape.soundSpeedMps"
        :scale="unit.perM"
        required
      />
      <NumberField
        v-model="draft.lowVoltageV"
        label="Battery is low at"
        unit="V"
        :schema="profileSchema.shape.lowVoltageV"
        :placeholder="USUAL_LOW_VOLTAGE_V"
      />
    </div>
  </InstrumentPanel>
</template>

<style scoped>
.fields {
  padding: 0.2rem 0.7rem 0.7rem;
}
</style>
