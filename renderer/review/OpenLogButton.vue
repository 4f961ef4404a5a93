<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { isArmed } from '../pilot/input/actions';
import { openLogFiles } from './opening';

const chooser = useTemplateRef<HTMLInputElement>('chooser');

function onChosen(): void {
  if (!chooser.value?.files) return;
  void openLogFiles([...chooser.value.files]);
  // So that choosing the same file again counts as a change.
  chooser.value.value = '';
}
</script>

<template>
  <button :disabled="isArmed" @click="chooser?.click()">Open log…</button>
  <input ref="chooser" type="file" multiple hidden @change="onChosen" />
</template>
