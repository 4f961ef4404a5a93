<script setup lang="ts">
import { state } from '../topside/connection';
import ReportWorkspace from './ReportWorkspace.vue';
</script>

<template>
  <ReportWorkspace :key="state.inspection.name" />
</template>
