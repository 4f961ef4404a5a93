<script setup lang="ts">
import { computed } from 'vue';
import { TILES_FOLDER, type PageFace } from '../../../../electron/contract/client-page';
import { FaceSheet } from '../../../../electron/geometry/face-sheet';
import { tilesOn } from '../../../findings/mosaic-view';

const { face, sheet } = defineProps<{ face: PageFace; sheet: FaceSheet; hasCoverage: boolean }>();

const { mosaic } = face;
const present = new Set(mosaic?.tiles);
/** The site's direction may have been changed since the mosaic was built. */
const builtAs = mosaic?.rightward === -1 ? 'leftwards' : 'rightwards';
const tiles = computed(() => {
  const asBuilt = new FaceSheet({ stationsRise: builtAs }, sheet.area, sheet.frame);
  return mosaic ? tilesOn(asBuilt, mosaic).filter(({ file }) => present.has(file)) : [];
});
const mirror = computed(() =>
  builtAs === face.stationsRise ? undefined : `matrix(-1 0 0 1 ${sheet.frame.width} 0)`,
);
</script>

<template>
  <path v-if="face.outline.length > 0" class="face" :d="`${sheet.path(face.outline)}Z`" />
  <g :transform="mirror">
    <image
      v-for="{ file, ...box } in tiles"
      :key="file"
      v-bind="box"
      preserveAspectRatio="none"
      :href="`${TILES_FOLDER}/${file}`"
    />
  </g>
  <path
    v-if="hasCoverage"
    class="seen"
    :d="face.seen.map((spots) => `${sheet.path(spots)}Z`).join('')"
  />
  <path class="water" :d="sheet.path(face.waterline)" />
  <rect v-if="face.surveyArea" class="survey" v-bind="sheet.box(face.surveyArea)" />
  <g v-for="({ name, area }, i) in face.hazards" :key="i">
    <rect class="hazard" v-bind="sheet.box(area)" />
    <text v-if="sheet.box(area).width > 40" :x="sheet.box(area).x + 4" :y="sheet.y(area.lowM) - 5">
      {{ name }}
    </text>
  </g>
  <g v-for="({ name, spots }, i) in face.joints" :key="i">
    <path class="joint" :d="sheet.path(spots)" />
    <text
      :x="sheet.x(spots[0].stationM) + 3"
      :y="Math.max(0, sheet.y(spots[spots.length - 1].elevationM)) + 14"
    >
      {{ name }}
    </text>
  </g>
</template>

<style scoped>
path,
rect {
  fill: none;
}

.face {
  fill: #d8d8d3;
  stroke: var(--muted);
}

.seen {
  fill: #2e9e5b38;
  fill-rule: evenodd;
  stroke: #1c7a42;
}

.water {
  stroke: #1f78c8;
  stroke-width: 1.5;
}

.survey {
  stroke: var(--accent);
  stroke-dasharray: 6 4;
}

.hazard {
  fill: #8a5a1c22;
  stroke: #8a5a1c;
}

.joint {
  stroke: #1c263088;
  stroke-dasharray: 10 4 2 4;
}

text {
  fill: var(--ink);
  paint-order: stroke;
  stroke: #ffffffb0;
  stroke-width: 3;
}
</style>
