<script setup lang="ts">
import { computed, useId, useTemplateRef } from 'vue';
import type { Area, Site } from '../../../electron/contract/site';
import { blocksOf } from '../../../electron/derived/blocks';
import { stationText } from '../../../electron/derived/units';
import { keepOutOf, sharedArea } from '../../../electron/geometry/area';
import type { CoverageRows } from '../../../electron/geometry/coverage';
import { Face } from '../../../electron/geometry/face';
import { faceOutline, foundationLine } from '../../../electron/geometry/face-lines';
import { FaceSheet } from '../../../electron/geometry/face-sheet';
import { useSize } from '../../shell/drawing';
import { unit } from '../../topside/connection';

const { site, shown, coverage } = defineProps<{
  site: Site;
  shown: Area;
  area?: Area;
  coverage: CoverageRows;
}>();
defineSlots<{
  under?: (props: { sheet: FaceSheet }) => unknown;
  default?: (props: { sheet: FaceSheet }) => unknown;
}>();

const MARGIN = { left: 38, bottom: 18, edge: 4 } as const;
/** About the width of a letter of a label. */
const LETTER_PX = 6.2;
/** On a lower drawing, the blocks' names would lie across what it shows. */
const LEAST_NAMED_PX = 260;
const id = useId();
const holder = useTemplateRef<HTMLElement>('holder');
const size = useSize(holder);
const sheet = computed(() => {
  const { left, bottom, edge } = MARGIN;
  const [width, height] = [
    Math.max(1, size.value.width - left - edge),
    Math.max(1, size.value.height - bottom - edge),
  ];
  return new FaceSheet(site, shown, { x: left, y: edge, width, height });
});
const face = computed(() => new Face(site));
const outline = computed(() => faceOutline(face.value));
const foundation = computed(() => (site.foundation?.length ? foundationLine(face.value) : []));
const blocks = computed(() => blocksOf(site));
/** Those with room for their names, each in the middle of what is shown of it. */
const namedBlocks = computed(() =>
  blocks.value.flatMap(({ name, ...stations }) => {
    const part = sharedArea({ ...face.value.extent, ...stations }, sheet.value.area);
    const box = part && sheet.value.box(part);
    return box && box.width > LETTER_PX * name.length && size.value.height > LEAST_NAMED_PX
      ? [{ name, x: box.x + box.width / 2, y: box.y + 26 }]
      : [];
  }),
);
const seen = computed(() => sheet.value.coveragePath(coverage));
const trim = (text: string): string => text.replace(/\.0+$/, '');

defineExpose({ sheet });
</script>

<template>
  <div ref="holder" class="fill">
    <svg class="fill" role="img" aria-label="The face, as seen from the water">
      <defs>
        <clipPath :id="`${id}-frame`"><rect v-bind="sheet.frame" /></clipPath>
        <pattern
          :id="`${id}-hatch`"
          width="7"
          height="7"
          patternUnits="userSpaceOnUse"
          patternTransform="rotate(45)"
        >
          <path class="hatch" d="M0,0V7" />
        </pattern>
      </defs>
      <g :clip-path="`url(#${id}-frame)`">
        <path class="concrete" :d="sheet.path(outline)" />
        <slot name="under" :sheet />
        <path class="seen" :d="seen" />
        <path class="foundation" :d="sheet.path(foundation)" />
        <text v-for="({ name, x, y }, i) in namedBlocks" :key="i" :x :y text-anchor="middle">
          {{ name }}
        </text>
        <path class="pool" :d="`M0,${sheet.y(site.poolLevelM)}H${size.width}`" />
        <g v-for="({ name, stationM }, i) in site.joints" :key="i">
          <path
            class="joint"
            :d="`M${sheet.x(stationM)},${sheet.y(site.crestM)}V${sheet.y(Math.min(site.crestM, face.foundationAt(stationM)))}`"
          />
          <text
            v-if="sheet.scale > 2.5"
            :x="sheet.x(stationM) + 3"
            :y="Math.max(sheet.frame.y, sheet.y(site.crestM)) + 11"
          >
            {{ name }}
          </text>
        </g>
        <g v-for="(hazard, i) in site.hazards" :key="i">
          <rect
            class="keep-out"
            v-bind="sheet.box(keepOutOf(hazard))"
            :fill="`url(#${id}-hatch)`"
          />
          <rect class="hazard" v-bind="sheet.box(hazard.area)">
            <title>{{ hazard.name }}</title>
          </rect>
        </g>
        <rect v-if="area" class="area" v-bind="sheet.box(area)" />
        <slot :sheet />
      </g>
      <text
        v-for="m in sheet.ticks('station', 56, unit)"
        :key="m"
        :x="sheet.x(m)"
        :y="size.height - 4"
        text-anchor="middle"
      >
        {{ trim(stationText(m, unit, site.notation, 1)) }}
      </text>
      <text
        v-for="m in sheet.ticks('elevation', 26, unit)"
        :key="m"
        :x="MARGIN.left - 4"
        :y="sheet.y(m) + 4"
        text-anchor="end"
      >
        {{ trim((m * unit.perM).toFixed(1)) }}
      </text>
    </svg>
  </div>
</template>

<style scoped>
text {
  fill: var(--quiet);
  font-size: 11px;
}

.concrete {
  fill: var(--raised);
}

.seen {
  fill: var(--good);
  fill-opacity: var(--seen-opacity, 0.45);
}

.pool {
  stroke: var(--water);
  stroke-width: 2;
}

.foundation {
  fill: none;
  stroke: var(--concrete);
  stroke-width: 2.5;
}

.joint {
  stroke: var(--quiet);
  stroke-opacity: 0.5;
}

.hatch,
.keep-out {
  stroke: var(--danger);
  stroke-opacity: 0.7;
}

.hazard {
  fill: var(--page);
  stroke: var(--quiet);
}

.area {
  fill: none;
  stroke: var(--text);
  stroke-dasharray: 5 3;
}
</style>
