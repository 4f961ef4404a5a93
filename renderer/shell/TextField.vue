<script setup lang="ts">
defineProps<{ label: string }>();
defineOptions({ inheritAttrs: false });
const text = defineModel<string>({ required: true });
</script>

<template>
  <label class="field">
    <span class="quiet">{{ label }}</span>
    <input v-model="text" type="text" class="spacer" v-bind="$attrs" />
  </label>
</template>

<style scoped>
input {
  min-width: 0;
}
</style>
