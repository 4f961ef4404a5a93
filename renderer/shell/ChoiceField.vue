<script setup lang="ts" generic="Value extends string | number">
defineProps<{ label: string; choices: readonly (readonly [Value, string])[] }>();
const value = defineModel<Value>({ required: true });
</script>

<template>
  <label class="field">
    <span class="quiet">{{ label }}</span>
    <select v-model="value" :aria-label="label">
      <option v-for="[choice, text] in choices" :key="choice" :value="choice">{{ text }}</option>
    </select>
  </label>
</template>
