<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { poolLevelFault } from '../../electron/derived/site-limits';
import { openSetup } from '../setup/pages';
import LengthField from '../shell/LengthField.vue';
import { order, state, unit } from '../topside/connection';
import StartCard from './StartCard.vue';

const profile = computed(() => state.profiles[0]);
const poolLevelM = ref<number>();
watch(
  [() => state.nextDive.poolLevelM, () => state.nextDive.inspection],
  ([levelM]) => (poolLevelM.value = levelM ?? undefined),
  { immediate: true },
);
const fault = computed(() => {
  const name = state.nextDive.inspection;
  const { site } =
    [state.inspection, ...(state.library ?? [])].find((it) => it.name === name) ?? {};
  return poolLevelFault(site, poolLevelM.value, unit.value);
});

function connect(): void {
  if (fault.value) return;
  order('dive.connect', poolLevelM.value === undefined ? {} : { poolLevelM: poolLevelM.value });
}
</script>

<template>
  <StartCard title="Dive" icon="dive">
    <form v-if="profile.devices.length > 0" class="spread" @submit.prevent="connect">
      <p class="quiet">
        With {{ profile.devices.map(({ name }) => name).join(', ') }}.
        <button type="button" class="link" @click="openSetup('Devices')">Set up devices</button>
      </p>
      <LengthField
        v-if="state.nextDive.poolLevelM !== null"
        v-model="poolLevelM"
        label="Pool level now"
        required
        :fault
      />
      <button class="primary large clipped">Connect to {{ profile.name }}</button>
    </form>
    <template v-else>
      <p class="quiet">Say once what your vehicle carries. After that, one press connects it.</p>
      <button class="large" @click="openSetup('Devices')">Set up devices</button>
    </template>
  </StartCard>
</template>

<style scoped>
form {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: inherit;
}

button.link {
  min-height: 0;
  padding: 0;
  border: none;
  background: none;
  color: var(--text);
  text-decoration: underline;
}
</style>
