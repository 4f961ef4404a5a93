<script setup lang="ts">
import { screen } from '../shell/screens';
import { isImporting } from './importing';
</script>

<template>
  <button
    v-if="isImporting || screen === 'Import'"
    :aria-pressed="screen === 'Import'"
    @click="screen = 'Import'"
  >
    Import
  </button>
</template>
