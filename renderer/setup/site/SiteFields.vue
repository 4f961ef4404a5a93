<script setup lang="ts">
import { computed } from 'vue';
import { siteSchema, type Site } from '../../../electron/contract/site';
import { degrees } from '../../../electron/geometry/plane';
import ChoiceField from '../../shell/ChoiceField.vue';
import LengthField from '../../shell/LengthField.vue';
import NumberField from '../../shell/NumberField.vue';
import StationField from '../../shell/StationField.vue';
import TextField from '../../shell/TextField.vue';
import { unit } from '../../topside/connection';
import { levelFaults } from './faults';
import StretchFields from './StretchFields.vue';

const site = defineModel<Site>({ required: true });

const { shape } = siteSchema;
const DIRECTIONS = [
  ['rightwards', 'to the right'],
  ['leftwards', 'to the left'],
] as const;
const LEVELS = { crestM: 'Crest', toeM: 'Toe', poolLevelM: 'Pool level' } as const;
const ORIGIN = { latitudeRad: 'Latitude', longitudeRad: 'Longitude' } as const;

const notations = computed(
  () =>
    [
      ['plain', '320.0'],
      ['chainage', unit.value.perM === 1 ? '0+320' : '3+20'],
    ] as const,
);
const faults = computed((): Partial<Record<string, string>> => levelFaults(site.value, unit.value));

function place(axis: keyof typeof ORIGIN, angleRad: number | undefined): void {
  site.value.origin =
    angleRad === undefined
      ? undefined
      : { latitudeRad: 0, longitudeRad: 0, ...site.value.origin, [axis]: angleRad };
}
</script>

<template>
  <div class="fields">
    <TextField v-model="site.name" class="double" label="Dam" required maxlength="120" />
    <TextField v-model="site.datum" class="double" label="Elevations above" maxlength="120" />
    <LengthField
      v-for="(label, level) in LEVELS"
      :key="level"
      v-model="site[level]"
      :label
      required
      :schema="shape[level]"
      :fault="faults[level]"
    />
    <slot />
    <h3 class="caption">Stations, as seen from the water looking downstream</h3>
    <StationField
      v-model="site.startStationM"
      label="First station"
      required
      :site
      :schema="shape.startStationM"
    />
    <ChoiceField v-model="site.stationsRise" label="Rising" :choices="DIRECTIONS" />
    <ChoiceField v-model="site.notation" label="Written" :choices="notations" />
    <NumberField
      v-model="site.facingRad"
      label="True bearing to the face"
      title="Of someone who faces the dam squarely at its first station"
      unit="°"
      required
      :scale="degrees(1)"
    />
    <StretchFields v-model="site.stretches" />
    <NumberField
      v-for="(label, axis) in ORIGIN"
      :key="axis"
      :label
      unit="°"
      placeholder="only for GPS"
      title="Of the first station"
      :scale="degrees(1)"
      :digits="7"
      :schema="shape.origin.unwrap().shape[axis]"
      :model-value="site.origin?.[axis]"
      @update:model-value="place(axis, $event)"
    />
  </div>
</template>
