<script setup lang="ts">
import type { Site } from '../../../electron/contract/site';
import { degrees } from '../../../electron/geometry/plane';
import ChoiceField from '../../shell/ChoiceField.vue';
import LengthField from '../../shell/LengthField.vue';
import NumberField from '../../shell/NumberField.vue';
import TextField from '../../shell/TextField.vue';

const site = defineModel<Site>({ required: true });

const DIRECTIONS = [
  ['rightwards', 'to the right'],
  ['leftwards', 'to the left'],
] as const;
const NOTATIONS = [
  ['plain', '320.0'],
  ['chainage', '0+320 or 3+20'],
] as const;

function place(axis: 'latitudeRad' | 'longitudeRad', angleRad: number | undefined): void {
  site.value.origin =
    angleRad === undefined
      ? undefined
      : { latitudeRad: 0, longitudeRad: 0, ...site.value.origin, [axis]: angleRad };
}
</script>

<template>
  <p class="row wrapping">
    <TextField v-model="site.name" label="Dam" required maxlength="120" />
    <TextField v-model="site.datum" label="Elevations above" maxlength="120" />
  </p>
  <p class="row wrapping">
    <LengthField v-model="site.poolLevelM" label="Pool level" required />
    <LengthField v-model="site.crestM" label="Crest" required />
    <LengthField v-model="site.toeM" label="Toe" required />
  </p>
  <slot />
  <h3 class="caption">Stations, as seen from the water looking downstream</h3>
  <p class="row wrapping">
    <LengthField v-model="site.startStationM" label="First station" required />
    <ChoiceField v-model="site.stationsRise" label="Rising" :choices="DIRECTIONS" />
    <ChoiceField v-model="site.notation" label="Written" :choices="NOTATIONS" />
  </p>
  <p class="row wrapping">
    <NumberField
      v-model="site.facingRad"
      label="True bearing to the face there"
      unit="°"
      :scale="degrees(1)"
      required
    />
    <NumberField
      label="Latitude"
      class="wide"
      unit="°"
      :scale="degrees(1)"
      :digits="7"
      placeholder="for GPS"
      :model-value="site.origin?.latitudeRad"
      @update:model-value="place('latitudeRad', $event)"
    />
    <NumberField
      label="Longitude"
      class="wide"
      unit="°"
      :scale="degrees(1)"
      :digits="7"
      placeholder="for GPS"
      :model-value="site.origin?.longitudeRad"
      @update:model-value="place('longitudeRad', $event)"
    />
  </p>
  <p v-for="(stretch, i) in site.stretches" :key="i" class="row wrapping">
    <LengthField v-model="stretch.lengthM" :label="`Stretch ${i + 1}, length`" required />
    <LengthField v-model="stretch.radiusM" label="Arch radius" placeholder="straight" />
    <button v-if="site.stretches.length > 1" type="button" @click="site.stretches.splice(i, 1)">
      Remove
    </button>
  </p>
  <p><button type="button" @click="site.stretches.push({ lengthM: 20 })">Add a stretch</button></p>
</template>
