<script setup lang="ts">
import type { Site } from '../../../electron/contract/site';
import IconButton from '../../shell/IconButton.vue';
import LengthField from '../../shell/LengthField.vue';
import StationField from '../../shell/StationField.vue';
import { addPoint, levelFoundation } from './shape-edits';

const site = defineModel<Site>({ required: true });
</script>

<template>
  <p class="quiet">
    The foundation line is where the face meets the ground. What is below it does not count towards
    areas or coverage. Without one, the ground is level with the toe.
  </p>
  <template v-if="site.foundation?.length">
    <div class="fields points">
      <small class="quiet">Station</small>
      <small class="quiet">Elevation</small>
      <span class="double" />
      <template v-for="(point, i) in site.foundation" :key="i">
        <StationField
          v-model="point.stationM"
          :label="`Foundation, station ${i + 1}`"
          is-bare
          required
          :site
        />
        <LengthField
          v-model="point.elevationM"
          :label="`Foundation, elevation ${i + 1}`"
          is-bare
          required
        />
        <IconButton
          class="plain double"
          icon="close"
          :label="`Foundation, remove point ${i + 1}`"
          @click="site.foundation.splice(i, 1)"
        />
      </template>
    </div>
    <p class="row">
      <button type="button" @click="addPoint(site.foundation, 'stationM')">Add a point</button>
      <button type="button" @click="site.foundation = undefined">Remove the line</button>
    </p>
  </template>
  <p v-else>
    <button type="button" @click="site.foundation = levelFoundation(site)">
      Add a foundation line
    </button>
  </p>
</template>
