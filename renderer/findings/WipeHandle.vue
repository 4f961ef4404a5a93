<script setup lang="ts">
import type { SheetBox } from '../../electron/geometry/face-sheet';
import { clamp } from '../../electron/geometry/plane';
import LineIcon from '../shell/LineIcon.vue';
import { ARROWS } from '../shell/view-keys';

const { frame } = defineProps<{ frame: SheetBox; left: string; right: string }>();
const share = defineModel<number>({ required: true });

const KEY_STEP = 0.05;

function grab({ currentTarget, pointerId }: PointerEvent): void {
  (currentTarget as Element).setPointerCapture(pointerId);
}

function drag({ currentTarget, pointerId, clientX }: PointerEvent): void {
  const handle = currentTarget as HTMLElement;
  if (!handle.hasPointerCapture(pointerId)) return;
  const left = handle.offsetParent?.getBoundingClientRect().left ?? 0;
  share.value = clamp((clientX - left - frame.x) / frame.width, 0, 1);
}

function onKey({ key }: KeyboardEvent): void {
  share.value = clamp(share.value + KEY_STEP * (ARROWS[key]?.[0] ?? 0), 0, 1);
}
</script>

<template>
  <div
    class="wipe dark"
    role="slider"
    tabindex="0"
    aria-label="Wipe"
    :aria-valuenow="Math.round(100 * share)"
    :style="{
      left: `${frame.x + share * frame.width}px`,
      top: `${frame.y}px`,
      height: `${frame.height}px`,
    }"
    @pointerdown="grab"
    @pointermove="drag"
    @keydown="onKey"
  >
    <span class="chip left">{{ left }}</span>
    <span class="grip"><LineIcon name="left" /><LineIcon name="right" /></span>
    <span class="chip right">{{ right }}</span>
  </div>
</template>

<style scoped>
.wipe {
  position: absolute;
  display: flex;
  align-items: center;
  justify-content: center;
  width: 1.6rem;
  background: linear-gradient(var(--text) 0 0) center / 2px 100% no-repeat;
  cursor: ew-resize;
  outline: none;
  touch-action: none;
  translate: -50%;
  user-select: none;
}

.grip {
  display: flex;
  padding: 0.55rem 0;
  border-radius: 2rem;
  background: var(--text);
  color: var(--page);
}

.wipe:focus-visible .grip {
  outline: 3px solid var(--info);
}

.chip {
  position: absolute;
  bottom: 0.6rem;
  background: var(--panel);
}

.left {
  right: 100%;
}

.right {
  left: 100%;
}
</style>
