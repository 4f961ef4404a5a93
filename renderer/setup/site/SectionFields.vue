<script setup lang="ts">
import type { Section } from '../../../electron/contract/site';
import IconButton from '../../shell/IconButton.vue';
import LengthField from '../../shell/LengthField.vue';
import { addPoint, slopeText } from './shape-edits';

defineProps<{ name: string }>();
const points = defineModel<Section>({ required: true });

const isRepeated = (i: number): boolean =>
  points.value.findIndex(({ elevationM }) => elevationM === points.value[i].elevationM) < i;
</script>

<template>
  <div class="fields points">
    <small class="quiet">Elevation</small>
    <small class="quiet">Offset</small>
    <small class="quiet double">Slope from the point before</small>
    <template v-for="(point, i) in points" :key="i">
      <LengthField
        v-model="point.elevationM"
        :label="`${name}, elevation ${i + 1}`"
        is-bare
        required
        :fault="isRepeated(i) ? 'Another point is at this level.' : undefined"
      />
      <LengthField v-model="point.offsetM" :label="`${name}, offset ${i + 1}`" is-bare required />
      <span class="field double">
        <span class="clipped spacer">{{ i > 0 ? slopeText(points[i - 1], point) : '' }}</span>
        <IconButton
          class="plain"
          icon="close"
          :label="`${name}, remove point ${i + 1}`"
          :disabled="points.length <= 2"
          @click="points.splice(i, 1)"
        />
      </span>
    </template>
  </div>
  <p class="row">
    <button
      type="button"
      :aria-label="`Add a point: ${name}`"
      @click="addPoint(points, 'elevationM')"
    >
      Add a point
    </button>
    <slot />
  </p>
</template>
