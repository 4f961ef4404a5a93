<script setup lang="ts">
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import SceneView from './SceneView.vue';
</script>

<template>
  <InstrumentPanel title="Pose"><SceneView /></InstrumentPanel>
</template>
