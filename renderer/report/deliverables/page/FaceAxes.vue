<script setup lang="ts">
import { computed } from 'vue';
import type { PageFace } from '../../../../electron/contract/client-page';
import { stationText } from '../../../../electron/derived/units';
import type { FaceSheet } from '../../../../electron/geometry/face-sheet';

const { face, sheet } = defineProps<{ face: PageFace; sheet: FaceSheet }>();

const MARGIN_PX = { left: 58, foot: 22 };
const SPACING_PX = 90;
const footY = computed(() => sheet.frame.height - MARGIN_PX.foot);
/** Enough decimals to tell one tick from the next. */
const digits = computed(() =>
  Math.max(0, Math.ceil(-Math.log10((SPACING_PX / sheet.scale) * face.unit.perM))),
);
</script>

<template>
  <rect :width="MARGIN_PX.left" :height="sheet.frame.height" />
  <g v-for="elevationM in sheet.ticks('elevation', SPACING_PX, face.unit)" :key="elevationM">
    <path :d="`M${MARGIN_PX.left} ${sheet.y(elevationM)}h-5`" />
    <text :x="MARGIN_PX.left - 8" :y="sheet.y(elevationM) + 4" text-anchor="end">
      {{ stationText(elevationM, face.unit, 'plain', digits) }}
    </text>
  </g>
  <rect :y="footY" :width="sheet.frame.width" :height="MARGIN_PX.foot" />
  <g v-for="stationM in sheet.ticks('station', SPACING_PX, face.unit)" :key="stationM">
    <path :d="`M${sheet.x(stationM)} ${footY}v5`" />
    <text :x="sheet.x(stationM)" :y="footY + 17" text-anchor="middle">
      {{ stationText(stationM, face.unit, face.notation, digits) }}
    </text>
  </g>
  <rect :y="footY" :width="MARGIN_PX.left" :height="MARGIN_PX.foot" />
  <text :x="MARGIN_PX.left / 2" :y="footY + 17" text-anchor="middle">{{ face.unit.symbol }}</text>
</template>

<style scoped>
rect {
  fill: #ffffff;
}

path {
  stroke: var(--muted);
}

text {
  fill: var(--muted);
}
</style>
