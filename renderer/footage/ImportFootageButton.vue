<script setup lang="ts">
import { isArmed } from '../pilot/input/actions';
import FileButton from '../shell/FileButton.vue';
import { importFootage } from './importing';

const { label = 'Import footage…' } = defineProps<{ label?: string }>();
</script>

<template>
  <FileButton :label is-multiple :is-disabled="isArmed" @chosen="importFootage" />
</template>
