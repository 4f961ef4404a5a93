<script setup lang="ts">
import { onUnmounted, ref, watch } from 'vue';
import { clockText } from '../../electron/derived/units';
import { ask, showRefusal } from '../topside/connection';

const { timeS } = defineProps<{ timeS: number }>();
const url = ref<string>();

function show(next?: string): void {
  if (url.value) URL.revokeObjectURL(url.value);
  url.value = next;
}

watch(
  () => timeS,
  (_, __, onCleanup) => {
    let isWanted = true;
    onCleanup(() => (isWanted = false));
    ask('footage.picture', { timeS }).then((jpeg) => {
      if (isWanted) show(URL.createObjectURL(new Blob([jpeg.slice()], { type: 'image/jpeg' })));
    }, showRefusal);
  },
  { immediate: true },
);
onUnmounted(show);
</script>

<template>
  <img :src="url" :alt="`The video at ${clockText(timeS)}`" />
</template>

<style scoped>
img {
  display: block;
  border-radius: var(--control-radius);
}
</style>
