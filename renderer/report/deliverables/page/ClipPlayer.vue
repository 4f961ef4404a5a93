<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Clip } from '../../../../electron/contract/client-page';
import { clockText } from '../../../../electron/derived/units';

const { clip } = defineProps<{ clip: Clip }>();

/** Most browsers ignore an MP4's own subtitles, and will not load a file of them from a disk. */
const timeS = ref(0);
const caption = computed(
  () => clip.captions.find(({ toS }) => timeS.value < toS) ?? clip.captions.at(-1),
);

function onTime({ target }: Event): void {
  timeS.value = (target as HTMLVideoElement).currentTime;
}
</script>

<template>
  <figure>
    <video :src="clip.file" controls muted playsinline preload="auto" @timeupdate="onTime" />
    <p v-if="caption" class="caption" data-caption>{{ caption.lines.join('\n') }}</p>
    <figcaption class="muted">
      It was marked at {{ clockText(Math.round(clip.markedS)) }} in this clip. The captions give
      where the vehicle was.
    </figcaption>
  </figure>
</template>

<style scoped>
video {
  display: block;
  width: 100%;
  background: #000000;
}

.caption {
  padding: 0.3rem 0.5rem;
  background: #000000;
  color: #ffffff;
  font-size: 0.8rem;
  white-space: pre-wrap;
}

figcaption {
  margin-top: 0.3rem;
  font-size: 0.9rem;
}
</style>
