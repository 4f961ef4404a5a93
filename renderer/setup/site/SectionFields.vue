<script setup lang="ts">
import type { Section } from '../../../electron/contract/site';
import LengthField from '../../shell/LengthField.vue';
import { addPoint, slopeText } from './shape-edits';

defineProps<{ name: string }>();
const points = defineModel<Section>({ required: true });
</script>

<template>
  <p v-for="(point, i) in points" :key="i" class="row">
    <LengthField
      v-model="point.elevationM"
      label="Elevation"
      :aria-label="`${name}, elevation ${i + 1}`"
      required
    />
    <LengthField
      v-model="point.offsetM"
      label="Offset"
      :aria-label="`${name}, offset ${i + 1}`"
      required
    />
    <span class="quiet clipped spacer">{{ i > 0 ? slopeText(points[i - 1], point) : '' }}</span>
    <button
      type="button"
      :aria-label="`${name}, remove point ${i + 1}`"
      :disabled="points.length <= 2"
      @click="points.splice(i, 1)"
    >
      ✕
    </button>
  </p>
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
