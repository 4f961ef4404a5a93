<script setup lang="ts">
import { MIN_RADIUS_M, siteSchema, type Site } from '../../../electron/contract/site';
import { lengthText } from '../../../electron/derived/units';
import IconButton from '../../shell/IconButton.vue';
import LengthField from '../../shell/LengthField.vue';
import { unit } from '../../topside/connection';
import { roundIn } from './usual';

const stretches = defineModel<Site['stretches']>({ required: true });

function radiusFault(radiusM = Infinity): string | undefined {
  const least = lengthText(MIN_RADIUS_M, unit.value, 1);
  return Math.abs(radiusM) < MIN_RADIUS_M ? `A radius is at least ${least}.` : undefined;
}
</script>

<template>
  <div v-for="(stretch, i) in stretches" :key="i" class="fields whole">
    <LengthField
      v-model="stretch.lengthM"
      :label="`Stretch ${i + 1}, length`"
      required
      :schema="siteSchema.shape.stretches.element.shape.lengthM"
    />
    <LengthField
      v-model="stretch.radiusM"
      label="Arch radius"
      placeholder="straight"
      :fault="radiusFault(stretch.radiusM)"
    />
    <span class="field beside double">
      <IconButton
        v-if="stretches.length > 1"
        icon="trash"
        :label="`Remove stretch ${i + 1}`"
        @click="stretches.splice(i, 1)"
      />
      <button
        v-if="i === stretches.length - 1"
        type="button"
        @click="stretches.push({ lengthM: roundIn(unit, 20, 60) })"
      >
        Add a stretch
      </button>
    </span>
  </div>
</template>
