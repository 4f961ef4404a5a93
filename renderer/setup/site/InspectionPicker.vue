<script setup lang="ts">
import { computed, ref } from 'vue';
import ChoiceField from '../../shell/ChoiceField.vue';
import TextField from '../../shell/TextField.vue';
import { order, state } from '../../station/station';

const name = ref('');
const choices = computed(() =>
  [...new Set([state.inspection.name, ...state.inspections])].map((each) => [each, each] as const),
);
</script>

<template>
  <form @submit.prevent="order('inspection.create', { name })">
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
