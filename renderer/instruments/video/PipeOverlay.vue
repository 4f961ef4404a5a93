<script setup lang="ts">
import { computed } from 'vue';
import type { Pixel } from '../../../electron/contract/pipeline';
import type { SampleOf } from '../../../electron/contract/samples';
import { degrees } from '../../../electron/geometry/plane';
import { signed } from '../format';

const { estimate } = defineProps<{ estimate: SampleOf<'pipeline'> }>();

const WORDS = {
  searching: '○ Searching for a pipe',
  lost: '✕ Pipe lost',
  tracking: '● Pipe',
  coasting: '◐ Pipe hidden',
} as const;
const pipe = computed(() => ('edges' in estimate ? estimate : undefined));
const pointsOf = (line: readonly Pixel[]): string => line.map(({ x, y }) => `${x},${y}`).join(' ');

/** From the middle of the picture to a point of the pipe some way ahead: the way to steer. */
const cue = computed(() => {
  if (!pipe.value) return undefined;
  const { offsetPx, angleRad, width, height } = pipe.value;
  const [cos, sin, aheadPx] = [Math.cos(angleRad), Math.sin(angleRad), 0.3 * height];
  const [x, y] = [offsetPx * cos + aheadPx * sin, offsetPx * sin - aheadPx * cos];
  const length = Math.hypot(x, y);
  const barb = 0.04 * height;
  return {
    transform: `translate(${width / 2} ${height / 2}) rotate(${degrees(Math.atan2(x, -y))})`,
    d: `M0,0V${-length}m${-barb},${barb}l${barb},${-barb}l${barb},${barb}`,
    text: ` ${signed(offsetPx, 0)} px, ${signed(degrees(angleRad), 0)}°`,
  };
});
</script>

<template>
  <svg
    class="overlay fill"
    :viewBox="`0 0 ${estimate.width} ${estimate.height}`"
    aria-hidden="true"
  >
    <g v-if="pipe" :class="pipe.status">
      <g v-for="({ from, to, found }, i) in pipe.normals" :key="i">
        <polyline class="normal" :points="pointsOf([from, to])" />
        <polyline v-if="found" class="dot" :points="pointsOf([found, found])" />
      </g>
      <polyline v-for="(edge, i) in pipe.edges" :key="i" class="outline" :points="pointsOf(edge)" />
    </g>
    <path v-if="cue" class="cue" :d="cue.d" :transform="cue.transform" />
  </svg>
  <p class="verdict" role="status" aria-label="Pipe">{{ WORDS[estimate.status] }}{{ cue?.text }}</p>
</template>
