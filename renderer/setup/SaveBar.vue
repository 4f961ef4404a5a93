<script setup lang="ts">
import { forgetMistakes } from '../shell/mistakes';

const { verb = 'Save' } = defineProps<{ isEdited: boolean; verb?: string }>();
const emit = defineEmits<{ revert: [] }>();

function revert(): void {
  forgetMistakes();
  emit('revert');
}
</script>

<template>
  <!-- The buttons are there before anything is edited, since a field is taken only as it is left. -->
  <span class="field">
    <span v-if="isEdited" class="chip warning">Not saved</span>
    <button type="button" @click="revert">Undo changes</button>
    <button :class="{ primary: isEdited }">{{ verb }}</button>
  </span>
</template>
