<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import { lengthText } from '../../../electron/derived/units';
import type { Point } from '../../../electron/geometry/plane';
import { NO_WEBGL, useDrawing, useSize } from '../../shell/drawing';
import { ARROWS } from '../../shell/view-keys';
import { isConnected, state, unit } from '../../topside/connection';
import { useDive } from '../../topside/streams';
import { wallStatusOf } from '../wall-status';
import { FanPainter } from './fan-painter';
import { FanView, type Pixel } from './fan-view';
import FanOverlay from './FanOverlay.vue';
import { patternOf } from './sweep-pattern';

const { brightness } = defineProps<{ brightness: number }>();

const dive = useDive();
const canvas = useTemplateRef<HTMLCanvasElement>('canvas');
const size = useSize(canvas);
const up = computed(() => (dive.value.latest.heading ? state.preferences.up : 'bow'));
const pattern = computed(() => patternOf(dive.value.beams, dive.value.latest.settings?.scan));
const view = computed(() => new FanView(size.value, pattern.value, dive.value.pose, up.value));
const fix = computed(() => wallStatusOf(dive.value, isConnected.value).fix);

const hasFailed = useDrawing(
  canvas,
  (element) => new FanPainter(element),
  (painter) => {
    const { palette } = state.preferences;
    painter.paint(dive.value, view.value, pattern.value, { palette, brightness });
  },
);

/** In the world, so that its ends stay on what they mark as the vehicle moves. */
const ruler = shallowRef<readonly Point[]>([]);
/** Where the keyboard is pointing, while it is in use. */
const cursor = shallowRef<Pixel>();
const rulerText = computed(() => {
  if (cursor.value && ruler.value.length < 2) return 'Arrow keys move, Space puts a point';
  if (ruler.value.length === 0) return view.value.isSmall ? '' : 'Click two points to measure';
  if (ruler.value.length === 1) return 'Click the second point';
  const [from, to] = ruler.value;
  return `Ruler ${lengthText(Math.hypot(to.xM - from.xM, to.yM - from.yM), unit.value)}`;
});
watch(
  () => state.replay,
  () => (ruler.value = []),
);

function putEnd(pixel: Pixel): void {
  const point = view.value.pointAt(pixel);
  ruler.value = ruler.value.length === 1 ? [...ruler.value, point] : [point];
}

function onKey(event: KeyboardEvent): void {
  const step = ARROWS[event.key];
  if (!step && event.key !== ' ') return;
  event.preventDefault();
  const [x, y] = cursor.value ?? view.value.origin;
  const [right, down] = step ?? [0, 0];
  const pixels = event.shiftKey ? 1 : 10;
  cursor.value = view.value.within([x + pixels * right, y + pixels * down]);
  if (!step) putEnd(cursor.value);
}
</script>

<template>
  <div class="fan fill" :class="{ pale: state.preferences.palette === 'ink' }">
    <canvas
      ref="canvas"
      class="fill"
      tabindex="0"
      role="application"
      aria-label="Sonar picture. Arrow keys move, Space puts an end of the ruler."
      @click="putEnd([$event.offsetX, $event.offsetY])"
      @keydown="onKey"
      @blur="cursor = undefined"
    />
    <FanOverlay class="fill" :view :fix :ruler :cursor :unit />
    <p v-if="hasFailed" class="corner failure">{{ NO_WEBGL }}</p>
    <p class="corner ruler row" :class="{ measured: ruler.length === 2 }">
      <span role="status" aria-label="Ruler">{{ rulerText }}</span>
      <button v-if="ruler.length > 0" class="small" @click="ruler = []">Clear</button>
    </p>
    <p class="corner up">↑ {{ up === 'north' ? 'North' : 'Bow' }}</p>
  </div>
</template>

<style scoped>
/* The marks follow the palette's background, whichever theme the rest is in. */
.fan {
  --fan-paper: #05070a;
  --fan-ink: #e6edf2;
  --fan-wall: #3dffb0;
  background: var(--fan-paper);
  color: var(--fan-ink);
}

.fan.pale {
  --fan-paper: #ffffff;
  --fan-ink: #000000;
  --fan-wall: #00874a;
}

canvas {
  cursor: crosshair;
}

.corner {
  position: absolute;
  margin: 0.4rem 0.7rem;
  font-size: 0.9rem;
}

.ruler {
  bottom: 0;
}

.ruler button {
  color: var(--text);
}

.measured span {
  font-size: 1.4rem;
  font-weight: 600;
}

.up {
  right: 0;
  bottom: 0;
}
</style>
