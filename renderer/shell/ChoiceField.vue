<script setup lang="ts" generic="Value extends string | number">
/** A bare one keeps its label for screen readers, where its choices speak for themselves. */
defineProps<{ label: string; choices: readonly (readonly [Value, string])[]; isBare?: boolean }>();
const value = defineModel<Value>({ required: true });
</script>

<template>
  <label class="field">
    <span v-if="!isBare" class="quiet">{{ label }}</span>
    <select v-model="value" :aria-label="label">
      <option v-for="[choice, text] in choices" :key="choice" :value="choice">{{ text }}</option>
    </select>
  </label>
</template>
