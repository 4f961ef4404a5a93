<script setup lang="ts">
import { isArmed } from '../pilot/input/actions';
import FileButton from '../shell/FileButton.vue';
import { openLogFiles } from './opening';
</script>

<template>
  <FileButton label="Open log…" is-multiple :is-disabled="isArmed" @chosen="openLogFiles" />
</template>
