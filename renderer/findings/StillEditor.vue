<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { Finding, Mark } from '../../electron/contract/finding';
import { clamp } from '../../electron/geometry/plane';
import type { PicturePoint } from '../../electron/geometry/projection';
import { ARROWS, ZOOMS } from '../shell/view-keys';
import { state } from '../topside/connection';
import { Pen } from './pen';

const { still, marks, tool } = defineProps<{
  still: NonNullable<Finding['still']>;
  marks: readonly Mark[];
  tool: Mark['kind'];
}>();
const emit = defineEmits<{ drawn: [mark: Mark] }>();

const HINTS: Record<Mark['kind'], string> = {
  length: 'Click along it, then Finish or Enter.',
  width: 'Click its two edges. Zoom with the wheel, or + and −.',
  area: 'Click round it, then Finish or Enter.',
  sketch: 'Drag to draw.',
};

const sheet = useTemplateRef<SVGSVGElement>('sheet');
const pen = ref(
  new Pen(tool, (mark) => {
    emit('drawn', mark);
  }),
);
watch(
  () => tool,
  (kind) => {
    pen.value.takeUp(kind);
  },
);
/** Where the keyboard is pointing, once it has been used. */
const cursor = ref<PicturePoint>();
const zoom = ref({ x: 0, y: 0, share: 1 });
const viewBox = computed(() => {
  const { x, y, share } = zoom.value;
  return [x * still.width, y * still.height, share * still.width, share * still.height].join(' ');
});

const within = (share: number, most = 1): number => clamp(share, 0, most);
const pixelsOf = (points: readonly PicturePoint[]): string =>
  points.map(({ x, y }) => `${x * still.width},${y * still.height}`).join(' ');

function pointOf({ clientX, clientY }: MouseEvent): PicturePoint {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
    sheet.value?.getScreenCTM()?.inverse(),
  );
  return { x: within(x / still.width), y: within(y / still.height) };
}

function zoomAbout(at: PicturePoint, by: number): void {
  const before = zoom.value;
  const share = clamp(before.share * by, 0.05, 1);
  const edge = (axis: 'x' | 'y'): number =>
    within(at[axis] - ((at[axis] - before[axis]) * share) / before.share, 1 - share);
  zoom.value = { x: edge('x'), y: edge('y'), share };
}

function onKey(event: KeyboardEvent): void {
  const { x, y } = cursor.value ?? { x: 0.5, y: 0.5 };
  const [step, zoomBy] = [ARROWS[event.key], ZOOMS[event.key]];
  const pixels = event.shiftKey ? 1 : 12;
  if (step)
    cursor.value = {
      x: within(x + (pixels * step[0]) / still.width),
      y: within(y + (pixels * step[1]) / still.height),
    };
  else if (zoomBy && !event.ctrlKey && !event.metaKey) zoomAbout({ x, y }, zoomBy);
  else if (event.key === ' ') pen.value.put({ x, y });
  else if (event.key === 'Enter') pen.value.finish();
  else if (event.key === 'Backspace') pen.value.points.pop();
  else return;
  event.preventDefault();
}
</script>

<template>
  <div class="sheet fill">
    <svg
      ref="sheet"
      :viewBox
      tabindex="0"
      role="application"
      aria-label="The still. Arrow keys move, plus and minus zoom, Space puts a point, Enter finishes."
      @pointerdown="pen.put(pointOf($event))"
      @pointermove="$event.buttons && pen.drag(pointOf($event))"
      @pointerup="pen.lift()"
      @wheel.prevent="zoomAbout(pointOf($event), 1.25 ** Math.sign($event.deltaY))"
      @keydown="onKey"
    >
      <image
        :href="`${state.filesUrl}stills/${still.file}`"
        :width="still.width"
        :height="still.height"
      />
      <g v-for="({ kind, points }, i) in marks" :key="i">
        <component :is="kind === 'area' ? 'polygon' : 'polyline'" :points="pixelsOf(points)" />
        <text
          :x="points[0].x * still.width"
          :y="points[0].y * still.height"
          dx="0.3em"
          dy="-0.3em"
          :font-size="(still.width * zoom.share) / 45"
        >
          {{ i + 1 }}
        </text>
      </g>
      <polyline class="wet" :points="pixelsOf(pen.points)" />
      <polyline
        v-for="(point, i) in [...pen.points.slice(-50), ...(cursor ? [cursor] : [])]"
        :key="i"
        class="dot"
        :points="pixelsOf([point, point])"
      />
    </svg>
    <p class="row">
      <span class="quiet spacer">{{ HINTS[tool] }}</span>
      <button :disabled="!pen.canFinish" @click="pen.finish()">Finish</button>
    </p>
  </div>
</template>

<style scoped>
.sheet {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
}

svg {
  width: 100%;
  height: 100%;
  background: #000000;
  cursor: crosshair;
  outline-offset: -2px;
  touch-action: none;
  user-select: none;
}

polyline,
polygon {
  fill: none;
  stroke: #ffe14d;
  stroke-width: 2;
  vector-effect: non-scaling-stroke;
}

text {
  fill: #ffe14d;
}

.wet {
  stroke-dasharray: 4 3;
}

.dot {
  stroke-linecap: round;
  stroke-width: 7;
}

p {
  padding: 0.3rem 0.4rem 0.3rem 0.7rem;
}
</style>
