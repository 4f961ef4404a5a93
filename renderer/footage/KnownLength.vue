<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import {
  knownLengthSchema,
  type KnownLength,
  type TimedView,
} from '../../electron/contract/footage';
import { scaleBy } from '../../electron/derived/footage-parts';
import { clockText, lengthText } from '../../electron/derived/units';
import type { PicturePoint } from '../../electron/geometry/projection';
import LengthField from '../shell/LengthField.vue';
import { unit } from '../topside/connection';
import PartPicture from './PartPicture.vue';

const { pictures } = defineProps<{ pictures: readonly TimedView[] }>();
const known = defineModel<KnownLength | undefined>({ required: true });

const index = ref(
  Math.max(
    0,
    pictures.findIndex(({ timeS }) => timeS === known.value?.timeS),
  ),
);
const ends = ref<PicturePoint[]>(known.value?.ends ?? []);
const lengthM = ref(known.value?.lengthM);
const view = computed(() => pictures[index.value]);

/** It lets the user see at once whether the figure is likely. */
const standOffM = computed(() => {
  const metres = known.value && scaleBy(known.value, view.value);
  return metres && metres * view.value.standOffM;
});
const fault = computed(() => {
  if (lengthM.value === undefined || standOffM.value) return undefined;
  return 'Click its two ends, on the face.';
});

function putEnd({ currentTarget, clientX, clientY }: MouseEvent): void {
  const { left, top, width, height } = (currentTarget as Element).getBoundingClientRect();
  const share = (value: number): number => Math.min(1, Math.max(0, value));
  const end = { x: share((clientX - left) / width), y: share((clientY - top) / height) };
  ends.value = ends.value.length === 1 ? [...ends.value, end] : [end];
}

watch(index, () => (ends.value = []));
watch([ends, lengthM], () => {
  const length = { timeS: view.value.timeS, ends: ends.value, lengthM: lengthM.value };
  known.value = knownLengthSchema.safeParse(length).data;
});
</script>

<template>
  <div
    class="picture"
    role="application"
    aria-label="Click the two ends of a known length"
    @click="putEnd"
  >
    <PartPicture :time-s="view.timeS" />
    <svg class="fill" width="100%" height="100%">
      <line
        v-if="ends.length === 2"
        :x1="`${100 * ends[0].x}%`"
        :y1="`${100 * ends[0].y}%`"
        :x2="`${100 * ends[1].x}%`"
        :y2="`${100 * ends[1].y}%`"
      />
      <circle
        v-for="({ x, y }, i) in ends"
        :key="i"
        :cx="`${100 * x}%`"
        :cy="`${100 * y}%`"
        r="5"
      />
    </svg>
  </div>
  <label class="field">
    <span class="quiet">Picture</span>
    <input v-model.number="index" class="spacer" type="range" min="0" :max="pictures.length - 1" />
    {{ clockText(view.timeS) }}
  </label>
  <div class="row wrapping">
    <LengthField
      v-model="lengthM"
      label="Known length"
      :schema="knownLengthSchema.shape.lengthM"
      :fault
    />
    <span v-if="standOffM"
      >That puts the camera {{ lengthText(standOffM, unit) }} from the face.</span
    >
    <span v-else class="quiet">Click its two ends in the picture.</span>
  </div>
</template>

<style scoped>
.picture {
  position: relative;
  width: min(100%, 36rem);
  cursor: crosshair;
}

img {
  width: 100%;
}

svg {
  fill: none;
  stroke: #ffd23f;
  stroke-width: 2;
  filter: drop-shadow(0 0 1px #000000);
}

.field {
  max-width: 36rem;
}
</style>
