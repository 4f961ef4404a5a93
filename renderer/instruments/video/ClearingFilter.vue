<script setup lang="ts">
import { onUnmounted, shallowRef, watch } from 'vue';
import type { Level } from './levels';
import { PictureWorker } from './picture-worker';

/** `timeS` is that of the picture on the canvas. The filter changes no pixel of the canvas itself. */
const { canvas, timeS } = defineProps<{ id: string; canvas: HTMLCanvasElement; timeS: number }>();

const MEASURE_EVERY_S = 0.4;
/** After a longer gap, as on a seek, the picture has nothing to do with the last. */
const JUMP_S = 2;

const worker = new PictureWorker<{ before?: readonly Level[] }, Level[]>(
  () => new Worker(new URL('./levels.worker.ts', import.meta.url)),
);
const levels = shallowRef<readonly Level[]>();
let measuredS = Infinity;

watch(
  () => timeS,
  async (nowS) => {
    const gapS = Math.abs(nowS - measuredS);
    if (gapS < MEASURE_EVERY_S) return;
    const measured = await worker.ask(canvas, { before: gapS < JUMP_S ? levels.value : undefined });
    if (measured) [levels.value, measuredS] = [measured, nowS];
  },
  { immediate: true },
);
onUnmounted(() => {
  worker.dispose();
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
