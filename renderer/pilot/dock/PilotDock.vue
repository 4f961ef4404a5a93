<script setup lang="ts">
import DockGroup from '../../shell/DockGroup.vue';
import { hasVehicle, isArmed } from '../input/actions';
import { hasControl } from '../input/control';
import AssistControls from './AssistControls.vue';
import CameraControls from './CameraControls.vue';
import FindingControls from './FindingControls.vue';
import FixControls from './FixControls.vue';
import InputControls from './InputControls.vue';
import PreDiveChecklist from './PreDiveChecklist.vue';
import VehicleControls from './VehicleControls.vue';
</script>

<template>
  <div class="dock">
    <fieldset :disabled="!hasControl">
      <template v-if="hasVehicle">
        <VehicleControls />
        <AssistControls v-if="isArmed" />
        <PreDiveChecklist v-else />
        <CameraControls />
      </template>
      <DockGroup v-else class="absent" title="Vehicle">
        <p class="quiet">
          No vehicle has been heard, so there is nothing to fly. Look at it in Set-up.
        </p>
      </DockGroup>
      <FixControls />
    </fieldset>
    <FindingControls />
    <InputControls />
  </div>
</template>

<style scoped>
.dock {
  display: grid;
  grid-template-columns: 14fr 32fr 9.4fr 14.6fr 17fr 8.2fr;
  gap: var(--gap);
}

fieldset {
  display: contents;
}

.absent {
  grid-column: span 3;
}
</style>
