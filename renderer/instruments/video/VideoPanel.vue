<script setup lang="ts">
import { computed } from 'vue';
import { order, state } from '../../topside/connection';
import { useMosaicOffer } from '../face/mosaic/use-mosaic';
import CameraView from './CameraView.vue';

defineProps<{ camera: string; isMain: boolean }>();

const offer = useMosaicOffer();
const isCleared = computed(() => state.preferences.isViewCleared ?? false);
</script>

<template>
  <section class="dark" :aria-label="`Video from ${camera}`">
    <CameraView
      :key="camera"
      class="fill"
      :camera
      :is-cleared
      @picture="(canvas, timeS) => offer(camera, canvas, timeS)"
    />
    <div v-if="isMain" class="tools compact">
      <button
        title="Clears haze and colour cast from the view. The recording stays as it came."
        :aria-pressed="isCleared"
        @click="order('setup.preferences', { isViewCleared: !isCleared })"
      >
        Clear haze
      </button>
      <slot />
    </div>
  </section>
</template>

<style scoped>
/* White on black in either theme, as a monitor would be. */
section {
  position: relative;
  overflow: hidden;
  border-radius: var(--radius);
  background: #000000;
}

.tools {
  position: absolute;
  z-index: 2;
  top: 0.55rem;
  right: var(--header-end);
  display: flex;
  flex-flow: row-reverse wrap;
  gap: 0.3rem;
  max-width: var(--tools-width);
}
</style>
