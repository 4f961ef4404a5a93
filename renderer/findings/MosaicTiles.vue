<script setup lang="ts">
import { useId } from 'vue';
import type { Mosaic } from '../../electron/contract/mosaic';
import type { FaceSheet } from '../../electron/geometry/face-sheet';
import { state } from '../topside/connection';
import { tilesOn } from './mosaic-view';

/** Only between two shares of the sheet's width. */
const { from = 0, to = 1 } = defineProps<{
  sheet: FaceSheet;
  mosaic: Mosaic;
  folder: string;
  from?: number;
  to?: number;
}>();
const id = useId();
</script>

<template>
  <clipPath :id>
    <rect
      v-bind="sheet.frame"
      :x="sheet.frame.x + from * sheet.frame.width"
      :width="(to - from) * sheet.frame.width"
    />
  </clipPath>
  <g :clip-path="`url(#${id})`">
    <image
      v-for="{ file, ...box } in tilesOn(sheet, mosaic)"
      :key="file"
      v-bind="box"
      :href="`${state.filesUrl}${folder}/${file}?${mosaic.builtAt}`"
    />
  </g>
</template>
