<script setup lang="ts">
import { computed, onUnmounted, shallowRef } from 'vue';
import { controlsSchema, PAD_ACTIONS, STICK_AXES } from '../../../electron/contract/piloting';
import { firstPad, padActions, padSticks } from '../../pilot/input/gamepad';
import IconButton from '../../shell/IconButton.vue';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import NumberField from '../../shell/NumberField.vue';
import TextField from '../../shell/TextField.vue';
import SaveBar from '../SaveBar.vue';
import { controlsDraft, saveControls } from './draft';

const AXIS_TITLES = { surge: 'Ahead', sway: 'Right', heave: 'Down', yaw: 'Turn right' } as const;
const FEEL = { deadBand: 'Dead band', expo: 'Expo', gain: 'Gain' } as const;
const { draft, isEdited, revert } = controlsDraft;
const { shape } = controlsSchema;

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
  <form @submit.prevent="saveControls">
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
        <h3 class="caption">Sticks</h3>
        <div class="fields">
          <div v-for="axis in STICK_AXES" :key="axis" class="fields axis">
            <NumberField
              v-model="draft.axes[axis].index"
              :label="`${AXIS_TITLES[axis]} axis`"
              required
              :schema="shape.axes.valueType.shape.index"
            />
            <meter min="-1" max="1" :value="sticks?.[axis] ?? 0" :aria-label="AXIS_TITLES[axis]" />
            <label class="field">
              <input v-model="draft.axes[axis].isReversed" type="checkbox" /> Reversed
            </label>
          </div>
          <h3 class="caption">Feel</h3>
          <NumberField
            v-for="(label, name) in FEEL"
            :key="name"
            v-model="draft[name]"
            :label
            unit="%"
            required
            :scale="100"
            :schema="shape[name]"
          />
          <h3 class="caption">Buttons</h3>
          <NumberField
            v-for="action in PAD_ACTIONS"
            :key="action"
            v-model="draft.buttons[action]"
            :label="`Button for ${action}`"
            :unit="held.includes(action) ? '● pressed' : undefined"
            required
            :schema="shape.buttons.valueType"
          />
        </div>
      </div>
    </InstrumentPanel>
    <InstrumentPanel title="Checklist before arming">
      <template #tools>
        <span class="spacer" />
        <SaveBar :is-edited @revert="revert" />
      </template>
      <div class="stack fill">
        <p v-for="(_, i) in draft.checklist" :key="i" class="check">
          <TextField
            v-model="draft.checklist[i]"
            :label="`Check ${i + 1}`"
            maxlength="200"
            is-bare
            required
          />
          <IconButton
            class="plain"
            icon="close"
            :label="`Remove check ${i + 1}`"
            :disabled="draft.checklist.length === 1"
            @click="draft.checklist.splice(i, 1)"
          />
        </p>
        <p><button type="button" @click="draft.checklist.push('')">Add a check</button></p>
      </div>
    </InstrumentPanel>
  </form>
</template>

<style scoped>
form {
  --columns: 4;
  --column: 0px;

  display: grid;
  grid-template: minmax(0, 1fr) / 1fr 1fr;
  gap: var(--gap);
}

.axis {
  --columns: 1;

  gap: 0.3rem;
}

meter {
  width: 100%;
}

.check {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: start;
  gap: 0.3rem;
}
</style>
