<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue';
import type { FaceSheet } from '../../../../electron/geometry/face-sheet';
import { useMosaic } from './use-mosaic';

const { sheet } = defineProps<{ sheet: FaceSheet }>();

const mosaic = useMosaic();
const canvas = useTemplateRef<HTMLCanvasElement>('canvas');
watchPostEffect(() => {
  if (canvas.value) mosaic.value.draw(canvas.value, sheet);
});
</script>

<template>
  <foreignObject v-bind="sheet.frame"><canvas ref="canvas" data-mosaic /></foreignObject>
</template>

<style scoped>
canvas {
  display: block;
  width: 100%;
  height: 100%;
}
</style>
