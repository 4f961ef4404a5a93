<script setup lang="ts">
import { computed, ref } from 'vue';
import { fixesOf } from '../../electron/derived/dive-record';
import { correctFix, stationWords } from '../findings/fixes';
import { setupPage } from '../setup/pages';
import NumberField from '../shell/NumberField.vue';
import { screen } from '../shell/screens';
import { order, state, unit } from '../topside/connection';

const stationM = ref<number>();
const lastFix = computed(() => {
  const record = state.inspection.dives?.find(({ recording }) =>
    state.recorder?.path.endsWith(recording),
  );
  const fix = record && fixesOf(record).findLast((each) => each.stationM !== null);
  return fix && { record, fix };
});

function onJoint({ target }: Event): void {
  const menu = target as HTMLSelectElement;
  order('pilot.fix', { stationM: Number(menu.value) });
  menu.value = '';
}

function describeSite(): void {
  setupPage.value = 'Site';
  screen.value = 'Set-up';
}
</script>

<template>
  <h3 class="caption">Position</h3>
  <template v-if="state.inspection.site">
    <select
      v-if="state.inspection.site.joints.length > 0"
      aria-label="I am at joint"
      @change="onJoint"
    >
      <option value="">I am at joint…</option>
      <option v-for="(joint, i) in state.inspection.site.joints" :key="i" :value="joint.stationM">
        {{ joint.name }}
      </option>
    </select>
    <form
      class="field"
      @submit.prevent="stationM !== undefined && order('pilot.fix', { stationM })"
    >
      <NumberField
        v-model="stationM"
        class="spacer"
        label="At station"
        :unit="unit.symbol"
        :scale="unit.perM"
        required
      />
      <span class="spacer" />
      <button>Fix</button>
    </form>
    <p v-if="lastFix" class="field">
      <span class="quiet clipped spacer"
        >Last fix {{ stationWords(lastFix.fix.stationM ?? 0) }}</span
      >
      <button class="small" @click="correctFix(lastFix.record, lastFix.fix, null)">Undo fix</button>
    </p>
  </template>
  <template v-else>
    <button @click="order('pilot.startFlatWall', {})">Flat wall, here is station 0</button>
    <button @click="describeSite">Describe the dam…</button>
  </template>
</template>
