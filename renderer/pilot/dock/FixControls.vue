<script setup lang="ts">
import { computed, ref } from 'vue';
import { fixesOf } from '../../../electron/derived/dive-record';
import { correctFix, stationWords } from '../../findings/fixes';
import { setupPage } from '../../setup/pages';
import DockGroup from '../../shell/DockGroup.vue';
import { screen } from '../../shell/screens';
import StationField from '../../shell/StationField.vue';
import { order, state } from '../../topside/connection';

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
  <DockGroup title="Fix">
    <template #status>
      <span v-if="lastFix" class="quiet clipped" role="status" aria-label="Last fix">
        last at {{ stationWords(lastFix.fix.stationM ?? 0) }}
      </span>
    </template>
    <template v-if="state.inspection.site">
      <p class="field">
        <select
          class="spacer"
          aria-label="I am at joint"
          :disabled="state.inspection.site.joints.length === 0"
          @change="onJoint"
        >
          <option value="">At joint…</option>
          <option
            v-for="(joint, i) in state.inspection.site.joints"
            :key="i"
            :value="joint.stationM"
          >
            {{ joint.name }}
          </option>
        </select>
        <button
          aria-label="Undo fix"
          :disabled="!lastFix"
          @click="lastFix && correctFix(lastFix.record, lastFix.fix, null)"
        >
          Undo
        </button>
      </p>
      <form
        class="field"
        @submit.prevent="stationM !== undefined && order('pilot.fix', { stationM })"
      >
        <StationField
          v-model="stationM"
          label="At station"
          placeholder="At station"
          is-bare
          is-on-dam
          required
        />
        <button>Fix</button>
      </form>
    </template>
    <template v-else>
      <button class="long" @click="order('pilot.startFlatWall', {})">
        Flat wall, here is station 0
      </button>
      <button @click="describeSite">Describe the dam…</button>
    </template>
  </DockGroup>
</template>

<style scoped>
.field > button {
  flex: 0 0 3.6rem;
}

form > :first-child {
  flex: 1;
}

.long {
  font-size: 0.92rem;
}
</style>
