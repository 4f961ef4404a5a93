<script setup lang="ts">
const { verb = 'Save' } = defineProps<{ isEdited: boolean; verb?: string }>();
defineEmits<{ revert: [] }>();
</script>

<template>
  <template v-if="isEdited">
    <span class="warning">▲ Not saved</span>
    <button type="button" @click="$emit('revert')">Undo changes</button>
    <button class="primary">{{ verb }}</button>
  </template>
</template>
