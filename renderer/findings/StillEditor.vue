<script setup lang="ts">
import { reactive, watch } from 'vue';
import type { Mark, Shot } from '../../electron/contract/finding';
import type { PicturePoint } from '../../electron/geometry/projection';
import { copyOf } from '../setup/draft';
import { order } from '../topside/connection';
import { Pen } from './pen';
import StillView from './StillView.vue';
import type { Tool } from './tools';

const { number, shot, tool } = defineProps<{ number: number; shot: Shot; tool: Tool }>();

const HINTS: Record<Tool, string> = {
  length: 'Click along it, then Finish.',
  width: 'Zoom in, and click its two edges.',
  area: 'Click round it, then Finish.',
  sketch: 'Drag to draw.',
  place: 'Click where the finding is.',
};

const { file } = shot.still;
const kindOf = (chosen: Tool): Mark['kind'] => (chosen === 'place' ? 'length' : chosen);
const pen = reactive(
  new Pen(kindOf(tool), (mark) => {
    order('findings.draw', { number, file, marks: copyOf([...shot.marks, mark]) });
  }),
);
watch(
  () => tool,
  () => {
    pen.takeUp(kindOf(tool));
  },
);

function put(at: PicturePoint, reach: number): void {
  if (tool === 'place') order('findings.pin', { number, file, at });
  else pen.put(at, reach);
}

function onKey({ key, target }: KeyboardEvent): void {
  if (target instanceof HTMLButtonElement) return;
  if (key === 'Enter') pen.finish();
  else if (key === 'Backspace') pen.points.pop();
}
</script>

<template>
  <StillView
    folder="stills"
    label="The still. Arrow keys move, plus and minus zoom, Space puts a point, Enter finishes."
    :shot
    :is-sketching="tool === 'sketch'"
    :wet="pen.points"
    @put="put"
    @drag="pen.drag($event)"
    @lift="pen.lift()"
    @keydown="onKey"
  >
    <p class="field hint surface">
      <span v-if="pen.isCrossed" class="warning" role="alert">▲ The outline crosses itself.</span>
      <span v-else-if="!shot.view && tool !== 'sketch'" class="warning"
        >▲ The wall was not held, so nothing can be measured.</span
      >
      <span v-else>{{ HINTS[tool] }}</span>
      <template v-if="pen.points.length > 0 && tool !== 'sketch'">
        <button class="small" @click="pen.points.pop()">Back a point</button>
        <button class="small primary" :disabled="!pen.canFinish" @click="pen.finish()">
          Finish
        </button>
      </template>
    </p>
  </StillView>
</template>

<style scoped>
.hint {
  position: absolute;
  top: 0.5rem;
  right: 0.5rem;
  min-height: 2.1rem;
  padding: 0.2rem 0.5rem;
  font-size: 0.9rem;
  pointer-events: none;
}

button {
  pointer-events: auto;
}
</style>
