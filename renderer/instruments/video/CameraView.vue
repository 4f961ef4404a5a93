<script setup lang="ts">
import { computed, shallowRef, useId, useTemplateRef } from 'vue';
import type { VideoPacket } from '../../../electron/contract/video';
import { stageCameraOf } from '../../../electron/contract/vision';
import { useDrawing, useSize } from '../../shell/drawing';
import { isConnected, unit } from '../../topside/connection';
import { useDive } from '../../topside/streams';
import CameraOverlays from './CameraOverlays.vue';
import ClearingFilter from './ClearingFilter.vue';
import { pictureTool } from './picture-tool';
import PicturePad from './PicturePad.vue';
import { scaleBarOf } from './scale-bar';
import { VideoPlayer } from './video-player';

const { camera, isCleared } = defineProps<{ camera: string; isCleared?: boolean }>();
/** Each of the camera's own pictures, while it is on the canvas. */
const emit = defineEmits<{ picture: [canvas: HTMLCanvasElement, timeS: number] }>();

const STALE_S = 1;
const dive = useDive();
const canvas = useTemplateRef<HTMLCanvasElement>('canvas');
const picture = shallowRef<Partial<Pick<VideoPlayer, 'shown' | 'fault'>>>({});

/** A tracker's streams are not recorded, so a replay shows the picture itself. */
const stage = computed(() => {
  const task = dive.value.taskOf(camera);
  return task?.tracker === 'pipeline' && dive.value.video.cameras.includes(stageCameraOf(camera))
    ? task.stage
    : undefined;
});

let had: VideoPacket | undefined;
useDrawing(
  canvas,
  (element) => {
    const player: VideoPlayer = new VideoPlayer(element, () => {
      picture.value = { shown: player.shown, fault: player.fault };
      if (player.shown && !stage.value) emit('picture', element, player.shown.timeS);
    });
    return player;
  },
  (player) => {
    for (const packet of dive.value.video.of(stage.value ? stageCameraOf(camera) : camera, had))
      player.push((had = packet));
  },
);

const size = useSize(canvas);
const scaleBar = computed(() => {
  const { shown } = picture.value;
  const view = shown && dive.value.viewAt(camera, shown.timeS, STALE_S);
  const bar = view && scaleBarOf(view, unit.value);
  if (!bar) return undefined;
  const pictureWidthPx = Math.min(
    size.value.width,
    (size.value.height * shown.width) / shown.height,
  );
  return { text: bar.text, widthPx: bar.share * pictureWidthPx };
});

const ageS = computed(
  () => picture.value.shown && Math.abs(dive.value.nowS - picture.value.shown.timeS),
);
const isStale = computed(() => !isConnected.value || (ageS.value ?? Infinity) > STALE_S);
const filterId = useId();
const isFiltered = computed(() => isCleared && !isStale.value && !stage.value);
const note = computed(() => {
  if (ageS.value === undefined) return picture.value.fault ?? 'no picture yet';
  if (isStale.value) return `✕ stale, ${Math.round(ageS.value)} s old`;
  return `${Math.round(100 * ageS.value) * 10} ms old`;
});
</script>

<template>
  <figure :class="{ stale: isStale }" :data-camera="camera">
    <canvas
      ref="canvas"
      class="fill"
      role="img"
      :aria-label="`Picture from ${camera}`"
      :style="{ filter: isFiltered ? `url(#${filterId})` : undefined }"
    />
    <p v-if="scaleBar && !isStale" class="scale" :style="{ width: `${scaleBar.widthPx}px` }">
      {{ scaleBar.text }}
    </p>
    <template v-if="picture.shown">
      <ClearingFilter
        v-if="isFiltered && canvas"
        :id="filterId"
        :canvas
        :time-s="picture.shown.timeS"
      />
      <CameraOverlays v-if="stage !== 'hough'" :camera :picture="picture.shown" />
      <PicturePad
        v-if="pictureTool?.camera === camera"
        :picture="picture.shown"
        :points="pictureTool.points"
        @put="pictureTool.put($event, picture.shown)"
      />
    </template>
    <figcaption class="clipped">{{ camera }} · {{ note }}</figcaption>
  </figure>
</template>

<style scoped>
figure {
  margin: 0;
  container-type: inline-size;
}

canvas {
  object-fit: contain;
}

.scale {
  position: absolute;
  z-index: 1;
  bottom: calc(var(--hud-foot, 0rem) + 0.6rem);
  left: 1.1rem;
  font-size: 0.9rem;
  pointer-events: none;
  border: 2px solid #ffffff;
  border-top: none;
  line-height: 1.1;
  text-align: center;
  text-shadow: 0 0 3px #000000;
  white-space: nowrap;
}

/* A small picture has room for its caption alone. */
@container (width < 30rem) {
  .scale {
    display: none;
  }
}

.stale canvas {
  filter: grayscale(1) brightness(0.4);
}

figcaption {
  position: absolute;
  z-index: 1;
  right: 0.5rem;
  bottom: calc(var(--hud-foot, 0rem) + 0.4rem);
  max-width: 95%;
  padding: 0.1rem 0.6rem;
  border-radius: 1rem;
  background: #000000b0;
  color: #ffffff;
  font-size: 0.8rem;
  pointer-events: none;
}

.stale figcaption {
  background: #b3000c;
}
</style>
