<script setup lang="ts">
import type { FaceSheet } from '../../../electron/geometry/face-sheet';
import { underlayMatrix } from '../../../electron/geometry/underlay';
import { state } from '../../topside/connection';

defineProps<{ sheet: FaceSheet }>();
</script>

<template>
  <image
    v-if="state.inspection.underlay"
    :href="`${state.filesUrl}stills/${state.inspection.underlay.file}`"
    :width="state.inspection.underlay.width"
    :height="state.inspection.underlay.height"
    :transform="`matrix(${underlayMatrix(state.inspection.underlay, sheet).join(' ')})`"
    opacity="0.35"
  />
</template>
