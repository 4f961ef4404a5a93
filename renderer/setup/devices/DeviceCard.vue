<script setup lang="ts">
import { computed } from 'vue';
import { MODELS } from '../../../electron/contract/models';
import { profileSchema, type Device } from '../../../electron/contract/profile';
import type { DeviceHealth } from '../../../electron/contract/state';
import { CAMERA_TRACKERS } from '../../../electron/contract/vision';
import { degrees } from '../../../electron/geometry/plane';
import ChoiceField from '../../shell/ChoiceField.vue';
import IconButton from '../../shell/IconButton.vue';
import LengthField from '../../shell/LengthField.vue';
import NumberField from '../../shell/NumberField.vue';
import TextField from '../../shell/TextField.vue';
import ColumnFields from './ColumnFields.vue';
import DeviceTraffic from './DeviceTraffic.vue';
import LinkFields from './LinkFields.vue';

defineProps<{ health?: DeviceHealth; isNameTaken: boolean }>();
defineEmits<{ remove: [] }>();
const device = defineModel<Device>({ required: true });

const { shape } = profileSchema.shape.devices.element;
const OFFSETS = { forwardM: 'Forward', starboardM: 'Starboard', downM: 'Down' } as const;
const LEANS = { pitchRad: 'Pitched up', rollRad: 'Rolled to starboard' } as const;
const DEPTH_SENTENCES = (['DBS', 'DBT', 'DPT'] as const).map((name) => [name, name] as const);
const TRACKERS = (['nothing', ...CAMERA_TRACKERS] as const).map((name) => [name, name] as const);
const model = computed(() => MODELS[device.value.model]);
const hint = computed(() => model.value.hints?.[device.value.link.kind]);
</script>

<template>
  <section class="card" :aria-label="device.name">
    <p class="row">
      <strong>{{ model.title }}</strong>
      <span class="spacer" />
      <IconButton
        class="small plain"
        icon="trash"
        :label="`Remove ${device.name}`"
        @click="$emit('remove')"
      />
    </p>
    <div class="fields">
      <TextField
        v-model="device.name"
        label="Name"
        :fault="isNameTaken ? 'Another device has this name.' : undefined"
        maxlength="60"
        required
      />
      <LinkFields v-model="device.link" :usual="model.links" />
      <ChoiceField
        v-if="device.model === 'camera'"
        label="Tracks"
        :choices="TRACKERS"
        :model-value="device.tracks ?? 'nothing'"
        @update:model-value="device.tracks = $event === 'nothing' ? undefined : $event"
      />
      <ChoiceField
        v-if="device.model === 'nmea'"
        label="Depth from"
        :choices="DEPTH_SENTENCES"
        :model-value="device.depthSentence ?? 'DBS'"
        @update:model-value="device.depthSentence = $event"
      />
    </div>
    <p v-if="hint" class="quiet">{{ hint }}</p>
    <details v-if="model.role !== 'encoders' && model.role !== 'motes'">
      <summary>Mount, from the vehicle's centre</summary>
      <div class="fields">
        <LengthField
          v-for="(label, axis) in OFFSETS"
          :key="axis"
          v-model="device.mount[axis]"
          :label
          required
          :schema="shape.mount.shape[axis]"
        />
        <NumberField
          v-model="device.mount.yawRad"
          label="Turned to starboard"
          :schema="shape.mount.shape.yawRad"
          unit="°"
          :scale="degrees(1)"
          required
        />
        <NumberField
          v-for="(label, turn) in LEANS"
          :key="turn"
          v-model="device.mount[turn]"
          :label
          unit="°"
          :scale="degrees(1)"
          placeholder="0"
          :schema="shape.mount.shape[turn]"
        />
        <template v-if="model.role === 'camera'">
          <span v-if="device.lens" class="quiet field beside double"
            >Its calibrated lens gives its view.</span
          >
          <NumberField
            v-if="!device.lens"
            v-model="device.viewRad"
            label="Width of view in water"
            unit="°"
            :scale="degrees(1)"
            placeholder="80"
            :schema="shape.viewRad"
          />
          <NumberField
            v-if="!device.lens"
            v-model="device.aspect"
            label="Width over height"
            placeholder="1.778"
            :digits="3"
            :schema="shape.aspect"
          />
          <label class="field beside"
            ><input v-model="device.isAshore" type="checkbox" /> Not on the vehicle</label
          >
          <label class="field beside"
            ><input v-model="device.isDownward" type="checkbox" /> Looks at the bed</label
          >
        </template>
        <label v-else class="field beside"
          ><input v-model="device.mount.isInverted" type="checkbox" /> Upside down</label
        >
      </div>
    </details>
    <ColumnFields v-if="device.model === 'argonaut'" v-model="device.columns" />
    <DeviceTraffic v-if="health" :health />
  </section>
</template>
