<script setup lang="ts">
import { useTemplateRef } from 'vue';
import type { FaceSheet } from '../../../../electron/geometry/face-sheet';
import { useDrawing } from '../../../shell/drawing';
import { MosaicCanvas } from './mosaic-canvas';
import { useMosaic } from './use-mosaic';

const { sheet } = defineProps<{ sheet: FaceSheet }>();

const mosaic = useMosaic();
useDrawing(
  useTemplateRef<HTMLCanvasElement>('canvas'),
  (element) => new MosaicCanvas(element),
  (drawing) => {
    drawing.draw(mosaic.value.tiles, sheet);
  },
);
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
