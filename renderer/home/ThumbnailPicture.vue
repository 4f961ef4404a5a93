<script setup lang="ts">
import { THUMBNAILS_FOLDER } from '../../electron/contract/library';
import type { IconName } from '../shell/icons';
import LineIcon from '../shell/LineIcon.vue';
import { state } from '../topside/connection';

/** The icon stands in where there is no picture. */
defineProps<{ picture?: string; icon: IconName }>();
</script>

<template>
  <span class="thumbnail">
    <img
      v-if="picture"
      class="fill"
      :src="`${state.filesUrl}${THUMBNAILS_FOLDER}/${picture}`"
      alt=""
      loading="lazy"
    />
    <LineIcon v-else :name="icon" />
  </span>
</template>

<style scoped>
.thumbnail {
  position: relative;
  display: grid;
  aspect-ratio: 16 / 9;
  overflow: hidden;
  background: linear-gradient(color-mix(in srgb, var(--water) 28%, var(--page)), var(--page));
  color: var(--quiet);
  font-size: 1.7rem;
  place-items: center;
}

img {
  object-fit: cover;
}
</style>
