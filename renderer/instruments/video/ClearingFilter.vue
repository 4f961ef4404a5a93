<script setup lang="ts">
import { onUnmounted, shallowRef, watch } from 'vue';
import { clearingLevels, type Level } from './levels';
import { PictureReducer } from './pixels';

/** `timeS` is that of the picture on the canvas. The filter changes no pixel of the canvas itself. */
const { canvas, timeS } = defineProps<{ id: string; canvas: HTMLCanvasElement; timeS: number }>();

const MEASURE_EVERY_S = 0.4;
/** After a longer gap, as on a seek, the picture has nothing to do with the last. */
const JUMP_S = 2;
const WIDTH_PX = 96;

const reducer = new PictureReducer();
const levels = shallowRef<readonly Level[]>();
let measuredS = Infinity;

watch(
  () => timeS,
  async (nowS) => {
    const gapS = Math.abs(nowS - measuredS);
    const pixels = gapS >= MEASURE_EVERY_S && (await reducer.reduce(canvas, WIDTH_PX));
    if (!pixels) return;
    levels.value = clearingLevels(pixels, gapS < JUMP_S ? levels.value : undefined);
    measuredS = nowS;
  },
  { immediate: true },
);
onUnmounted(() => {
  reducer.dispose();
});
</script>

<template>
  <svg class="unseen" aria-hidden="true">
    <filter :id color-interpolation-filters="sRGB" x="0" y="0" width="1" height="1">
      <feComponentTransfer>
        <feFuncR type="linear" v-bind="levels?.[0]" />
        <feFuncG type="linear" v-bind="levels?.[1]" />
        <feFuncB type="linear" v-bind="levels?.[2]" />
      </feComponentTransfer>
      <!-- The codec's colours are coarser than its greys, and bear less stretching. -->
      <feColorMatrix type="saturate" values="0.7" />
    </filter>
  </svg>
</template>
