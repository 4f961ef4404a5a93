<script setup lang="ts">
import { computed } from 'vue';
import type { FaceLine, PageFinding } from '../../../../electron/contract/client-page';
import type { FaceSheet } from '../../../../electron/geometry/face-sheet';

const { findings, chosen, sheet } = defineProps<{
  findings: readonly PageFinding[];
  chosen?: PageFinding;
  sheet: FaceSheet;
}>();

const pins = computed(() =>
  findings.flatMap((finding) => {
    const { spot, lines } = finding;
    if (!spot) return [];
    const at = `translate(${sheet.x(spot.stationM)} ${sheet.y(spot.elevationM)})`;
    const pathOf = ({ spots, isClosed }: FaceLine): string =>
      sheet.path(spots) + (isClosed ? 'Z' : '');
    return [{ finding, at, path: lines.map(pathOf).join('') }];
  }),
);
</script>

<template>
  <a
    v-for="{ finding, at, path } in pins"
    :key="finding.label"
    :href="`#${finding.label}`"
    :aria-label="finding.title"
    :aria-current="finding.label === chosen?.label"
  >
    <title>{{ finding.title }}</title>
    <path class="mark" :d="path" />
    <g :transform="at">
      <!-- A flag above the spot, which leaves the defect itself in view. -->
      <path class="flag" :stroke="finding.colour" d="M0 0l-5 -12h-14v-20h38v20h-14z" />
      <text y="-18">{{ finding.label }}</text>
    </g>
  </a>
</template>

<style scoped>
a {
  cursor: pointer;
}

.mark {
  fill: none;
  stroke: var(--mark);
  stroke-linejoin: round;
  stroke-width: 2;
}

.flag {
  fill: #ffffff;
  stroke-linejoin: round;
  stroke-width: 2.5;
}

text {
  fill: var(--ink);
  font-weight: 600;
  text-anchor: middle;
}

a:hover .flag,
[aria-current='true'] .flag {
  fill: var(--mark);
}
</style>
