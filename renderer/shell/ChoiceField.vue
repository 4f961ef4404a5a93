<script setup lang="ts" generic="Value extends string | number | null">
import FormField from './FormField.vue';

/** A bare one keeps its label for screen readers, where its choices speak for themselves. */
defineProps<{ label: string; choices: readonly (readonly [Value, string])[]; isBare?: boolean }>();
const value = defineModel<Value>({ required: true });
</script>

<template>
  <FormField v-slot="{ control }" :label :is-bare>
    <select v-model="value" v-bind="control">
      <option v-for="[choice, text] in choices" :key="String(choice)" :value="choice">
        {{ text }}
      </option>
    </select>
  </FormField>
</template>
