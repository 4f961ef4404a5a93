<script setup lang="ts">
import { computed } from 'vue';
import { partChoiceSchema, pinSchema, type DraftPart } from '../../electron/contract/footage';
import { partTitle, scaleText } from '../../electron/derived/footage-text';
import LengthField from '../shell/LengthField.vue';
import type { PartForm } from './importing';
import KnownLength from './KnownLength.vue';
import PartPicture from './PartPicture.vue';

const props = defineProps<{
  part: DraftPart;
  index: number;
  hasScale: boolean;
  isOrigin: boolean;
}>();
const form = defineModel<PartForm>({ required: true });

const title = computed(() => partTitle(props.part, props.index));
const first = computed(() => props.part.pictures.at(0));
const placing = computed(() =>
  props.isOrigin
    ? 'Stations count from where the camera is as this part begins, unless you give that station.'
    : `This part could not be joined to the rest. It stays out of coverage and the mosaic until you pin it to a station${props.part.hasDepth ? '' : ' and a depth'}, now or later.`,
);
</script>

<template>
  <section class="card" :aria-label="title">
    <header class="row">
      <h3 class="spacer">{{ title }}</h3>
      <span v-if="part.scale !== 'unknown'" class="chip good">Scale measured</span>
      <span v-else-if="hasScale" class="chip info">Scale given</span>
      <span v-else class="chip warning">Scale unknown</span>
    </header>
    <p v-if="part.scale !== 'unknown'">It {{ scaleText(part) }}.</p>
    <template v-else>
      <p v-if="!hasScale">
        It {{ scaleText(part) }}. Give a known length or the stand-off. Without one, it can be
        replayed and marked, but nothing in it is placed or measured.
      </p>
      <KnownLength v-if="first" v-model="form.length" :pictures="part.pictures" />
      <LengthField
        v-if="!form.length"
        v-model="form.standOffM"
        label="Or the usual stand-off"
        :schema="partChoiceSchema.shape.standOffM"
      />
    </template>
    <div v-if="hasScale" class="pin">
      <PartPicture v-if="first && part.scale !== 'unknown'" :time-s="first.timeS" />
      <div class="fields spacer">
        <p class="quiet">{{ placing }}</p>
        <LengthField
          v-model="form.stationM"
          label="Station as it begins"
          :schema="pinSchema.shape.stationM"
          :required="!isOrigin && form.depthM !== undefined"
        />
        <LengthField
          v-if="!part.hasDepth"
          v-model="form.depthM"
          label="Depth as it begins"
          :schema="pinSchema.shape.depthM"
          :required="!isOrigin && form.stationM !== undefined"
        />
      </div>
    </div>
  </section>
</template>

<style scoped>
.pin {
  display: flex;
  align-items: start;
  gap: 0.8rem;
}

.pin > img {
  width: 40%;
  max-width: 20rem;
}
</style>
