<script setup lang="ts">
import { computed, onUnmounted, shallowRef } from 'vue';
import { PAD_ACTIONS, STICK_AXES } from '../../../electron/contract/piloting';
import { firstPad, padActions, padSticks } from '../../pilot/input/gamepad';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import NumberField from '../../shell/NumberField.vue';
import { order, state } from '../../topside/connection';
import { copyOf, draftOf } from '../draft';
import SaveBar from '../SaveBar.vue';

const AXIS_TITLES = { surge: 'Ahead', sway: 'Right', heave: 'Down', yaw: 'Turn right' } as const;
const FEEL = { deadBand: 'Dead band', expo: 'Expo', gain: 'Gain' } as const;
const { draft, isEdited, revert } = draftOf(() => state.controls);

const pad = shallowRef(firstPad());
const polling = setInterval(() => (pad.value = firstPad()), 50);
onUnmounted(() => {
  clearInterval(polling);
});
const sticks = computed(() => pad.value && padSticks(pad.value, draft.value));
const held = computed(() => (pad.value ? padActions(pad.value, draft.value) : []));
/** What the hands are on, so that its number can be typed. */
const touched = computed(() => [
  ...(pad.value?.axes.flatMap((value, i) => (Math.abs(value) > 0.5 ? [`axis ${i}`] : [])) ?? []),
  ...(pad.value?.buttons.flatMap(({ pressed }, i) => (pressed ? [`button ${i}`] : [])) ?? []),
]);
</script>

<template>
  <form @submit.prevent="order('setup.controls', copyOf(draft))">
    <InstrumentPanel title="Gamepad">
      <template #tools>
        <span class="quiet clipped spacer">{{
          pad ? pad.id : 'None. Plug one in, and press a button.'
        }}</span>
      </template>
      <div class="stack fill">
        <p>
          Move a stick or press a button to learn its number:
          <strong>{{ touched.join(', ') || '–' }}</strong>
        </p>
        <p v-for="axis in STICK_AXES" :key="axis" class="row">
          <NumberField
            v-model="draft.axes[axis].index"
            :label="`${AXIS_TITLES[axis]} axis`"
            :min="0"
            :max="31"
            required
          />
          <label class="field"
            ><input v-model="draft.axes[axis].isReversed" type="checkbox" /> Reversed</label
          >
          <meter min="-1" max="1" :value="sticks?.[axis] ?? 0" :aria-label="AXIS_TITLES[axis]" />
        </p>
        <p v-for="action in PAD_ACTIONS" :key="action" class="row">
          <NumberField
            v-model="draft.buttons[action]"
            :label="`Button for ${action}`"
            :min="0"
            :max="63"
            required
          />
          <span v-if="held.includes(action)" class="good">● Pressed</span>
        </p>
        <NumberField
          v-for="(label, name) in FEEL"
          :key="name"
          v-model="draft[name]"
          :label
          unit="%"
          :scale="100"
          required
        />
      </div>
    </InstrumentPanel>
    <InstrumentPanel title="Checklist before arming">
      <template #tools>
        <span class="spacer" />
        <SaveBar :is-edited @revert="revert" />
      </template>
      <div class="stack fill">
        <p v-for="(_, i) in draft.checklist" :key="i" class="field">
          <input
            v-model="draft.checklist[i]"
            class="spacer"
            type="text"
            :aria-label="`Check ${i + 1}`"
            maxlength="200"
            required
          />
          <button
            type="button"
            :disabled="draft.checklist.length === 1"
            @click="draft.checklist.splice(i, 1)"
          >
            Remove
          </button>
        </p>
        <p><button type="button" @click="draft.checklist.push('')">Add a check</button></p>
      </div>
    </InstrumentPanel>
  </form>
</template>

<style scoped>
form {
  display: grid;
  grid-template: minmax(0, 1fr) / 1fr 1fr;
  gap: 0.4rem;
}

.stack :deep(label > span:first-child) {
  width: 11rem;
}
</style>
