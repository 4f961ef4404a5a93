<script setup lang="ts">
import { computed, ref } from 'vue';
import {
  underlaySchema,
  type KeptPicture,
  type Underlay,
} from '../../../electron/contract/drawing';
import FileButton from '../../shell/FileButton.vue';
import LengthField from '../../shell/LengthField.vue';
import StationField from '../../shell/StationField.vue';
import NumberField from '../../shell/NumberField.vue';
import { ask, order, showRefusal, state } from '../../topside/connection';
import { uploadFile } from '../../topside/upload';
import { copyOf } from '../draft';

type Placing = KeptPicture & { points: Partial<Underlay['points'][number]>[] };

const placing = ref<Placing>();
/** The point that the next click on the picture moves. */
const next = ref(0);
const isReading = ref(false);
const checked = computed(() => underlaySchema.safeParse(placing.value));
const fault = computed(
  () => checked.value.error?.issues.find(({ code }) => code === 'custom')?.message,
);

async function read([file]: File[]): Promise<void> {
  isReading.value = true;
  try {
    const picture = await ask('inspection.keepDrawing', { upload: await uploadFile(file) });
    [placing.value, next.value] = [{ ...picture, points: [{}, {}] }, 0];
  } catch (error) {
    showRefusal(error);
  } finally {
    isReading.value = false;
  }
}

function mark({ width, points }: Placing, { clientX, clientY, currentTarget }: MouseEvent): void {
  const box = (currentTarget as Element).getBoundingClientRect();
  const [x, y] = [clientX - box.left, clientY - box.top].map((px) =>
    Math.round((px * width) / box.width),
  );
  Object.assign(points[next.value], { x, y });
  next.value = 1 - next.value;
}

function lay(): void {
  ask('inspection.underlay', { underlay: checked.value.data }).then(() => {
    placing.value = undefined;
  }, showRefusal);
}
</script>

<template>
  <h3 class="caption">A picture under the face</h3>
  <p class="row">
    <FileButton label="Choose a picture…" :is-disabled="isReading" @chosen="read" />
    <span v-if="isReading" class="quiet">Reading…</span>
    <template v-else-if="state.inspection.underlay && !placing">
      <button type="button" @click="placing = copyOf(state.inspection.underlay)">Move it</button>
      <button type="button" @click="order('inspection.underlay', {})">Remove it</button>
    </template>
    <span v-else class="quiet clipped">A scan or an export of the elevation</span>
  </p>
  <div v-if="placing" class="card">
    <p class="quiet">
      Click two points that are far apart, and give their places. The next click is point
      {{ next + 1 }}.
    </p>
    <svg
      role="img"
      aria-label="The drawing"
      :viewBox="`0 0 ${placing.width} ${placing.height}`"
      @click="mark(placing, $event)"
    >
      <image
        :href="`${state.filesUrl}stills/${placing.file}`"
        :width="placing.width"
        :height="placing.height"
      />
      <template v-for="({ x, y }, i) in placing.points" :key="i">
        <g
          v-if="x !== undefined && y !== undefined"
          :transform="`translate(${x} ${y}) scale(${placing.width / 600})`"
        >
          <path d="M-10,0H10M0,-10V10" />
          <text x="6" y="16">{{ i + 1 }}</text>
        </g>
      </template>
    </svg>
    <div v-for="(point, i) in placing.points" :key="i" class="fields">
      <StationField v-model="point.stationM" :label="`Station of point ${i + 1}`" />
      <LengthField v-model="point.elevationM" :label="`Elevation of point ${i + 1}`" />
      <NumberField v-model="point.x" :label="`Pixels across to point ${i + 1}`" />
      <NumberField v-model="point.y" :label="`Pixels down to point ${i + 1}`" />
    </div>
    <p class="row wrapping">
      <button type="button" :disabled="!checked.success" @click="lay">Lay it under the face</button>
      <button type="button" @click="placing = undefined">Cancel</button>
      <span v-if="fault" class="warning">▲ Not yet: {{ fault }}.</span>
    </p>
  </div>
</template>

<style scoped>
svg {
  width: 100%;
  background: #ffffff;
  cursor: crosshair;
}

path {
  stroke: #c40010;
  stroke-width: 1.5;
}

text {
  fill: #c40010;
  font-size: 14px;
  font-weight: 700;
}
</style>
