<script setup lang="ts">
import { computed, ref } from 'vue';
import ChoiceField from '../../shell/ChoiceField.vue';
import LengthField from '../../shell/LengthField.vue';
import TextField from '../../shell/TextField.vue';
import { ask, order, showRefusal, state } from '../../topside/connection';

const name = ref('');
const poolLevelM = ref<number>();
/** A new inspection takes over the site of a real one. Otherwise the site's own form asks. */
const needsLevel = computed(() => state.inspection.site && !state.inspection.isSimulated);
const choices = computed(() =>
  [...new Set([state.inspection.name, ...state.inspections])].map((each) => [each, each] as const),
);

function create(): void {
  const level = needsLevel.value ? { poolLevelM: poolLevelM.value } : {};
  ask('inspection.create', { name: name.value, ...level }).then(() => {
    [name.value, poolLevelM.value] = ['', undefined];
  }, showRefusal);
}
</script>

<template>
  <form @submit.prevent="create">
    <fieldset class="picker" :disabled="state.dive.kind !== 'none'">
      <ChoiceField
        label="Inspection"
        :choices
        :model-value="state.inspection.name"
        @update:model-value="order('inspection.open', { name: $event })"
      />
      <span class="quiet clipped spacer" :title="state.inspection.path">
        {{
          state.dive.kind === 'none' ? state.inspection.path : 'End the dive to change to another.'
        }}
      </span>
      <TextField v-model="name" label="New inspection" maxlength="80" required />
      <LengthField v-if="needsLevel" v-model="poolLevelM" label="Its pool level" required />
      <button>Create</button>
    </fieldset>
  </form>
</template>

<style scoped>
.picker {
  flex-direction: row;
  align-items: center;
  gap: 0.8rem;
}
</style>
