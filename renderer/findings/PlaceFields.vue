<script setup lang="ts">
import { computed } from 'vue';
import type { Finding } from '../../electron/contract/finding';
import type { Measured } from '../../electron/contract/place';
import type { Spot } from '../../electron/contract/site';
import { blockText } from '../../electron/derived/blocks';
import { depthOf, placeOf } from '../../electron/derived/finding-place';
import { elevationLimits } from '../../electron/derived/site-limits';
import { lengthText } from '../../electron/derived/units';
import { copyOf } from '../setup/draft';
import LengthField from '../shell/LengthField.vue';
import StationField from '../shell/StationField.vue';
import { order, state, unit } from '../topside/connection';

const { finding } = defineProps<{ finding: Finding }>();

const place = computed(() => placeOf(finding));
const facts = computed(() => {
  const depth = depthOf(finding);
  const block = blockText(state.inspection.site, place.value.station);
  return [block, depth && `${lengthText(depth.valueM, unit.value)} deep`].filter(Boolean);
});

function shown(
  name: string,
  at: Measured | undefined,
  givenM: number | undefined,
): { label: string; modelValue: number | undefined } & Record<string, unknown> {
  const { perM } = unit.value;
  const doubt = at && ` ± ${lengthText(2 * at.sigmaM, unit.value)}`;
  return {
    label: name + (givenM === undefined ? (doubt ?? '') : ', as typed'),
    'aria-label': name,
    placeholder: 'unknown',
    modelValue: at && Math.round(100 * at.valueM * perM) / 100 / perM,
  };
}

/** An emptied field goes back to what was measured. */
function give(changes: Partial<Spot>): void {
  const given = copyOf({ ...finding.given, ...changes });
  order('findings.place', {
    number: finding.number,
    ...(Object.keys(given).length > 0 && { given }),
  });
}
</script>

<template>
  <StationField
    v-bind="shown('Station', place.station, finding.given?.stationM)"
    is-on-dam
    @update:model-value="give({ stationM: $event })"
  />
  <LengthField
    v-bind="{
      ...shown('Elevation', place.elevation, finding.given?.elevationM),
      ...(state.inspection.site && elevationLimits(state.inspection.site)),
    }"
    @update:model-value="give({ elevationM: $event })"
  />
  <p class="quiet">
    {{ facts.join(', ') }}
    <button
      v-if="finding.given"
      class="small"
      @click="order('findings.place', { number: finding.number })"
    >
      Back to the measured place
    </button>
  </p>
</template>

<style scoped>
p {
  font-size: 0.9rem;
}
</style>
