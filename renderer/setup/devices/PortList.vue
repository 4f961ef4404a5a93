<script setup lang="ts">
import { computed, onMounted, shallowRef } from 'vue';
import type { LinkSettings } from '../../../electron/contract/link';
import type { Ports } from '../../../electron/contract/state';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import { ask, showRefusal } from '../../topside/connection';
import AddDeviceMenu from './AddDeviceMenu.vue';

interface Found {
  readonly text: string;
  readonly link: Partial<LinkSettings>;
}

const ports = shallowRef<Ports>();
const groups = computed((): Record<string, Found[]> => {
  if (!ports.value) return {};
  const { serial, usb, webcams } = ports.value;
  return {
    Serial: serial.map(({ path, description }) => ({
      text: `${path} ${description}`,
      link: { kind: 'serial', path },
    })),
    USB: usb.map((text) => ({ text, link: { kind: 'usb' } })),
    Video: webcams.map(({ device, title }) => ({ text: title, link: { kind: 'webcam', device } })),
  };
});

function look(): void {
  ports.value = undefined;
  ask('setup.ports', {}).then((found) => (ports.value = found), showRefusal);
}
onMounted(look);
</script>

<template>
  <InstrumentPanel title="On this computer">
    <template #tools>
      <span class="spacer" />
      <button type="button" @click="look">Look again</button>
    </template>
    <div class="stack fill">
      <p v-if="!ports" class="quiet">Looking…</p>
      <template v-for="(found, title) in groups" :key="title">
        <h3 class="caption">{{ title }}</h3>
        <p v-if="found.length === 0" class="quiet">None. Plug one in, and look again.</p>
        <p v-for="{ text, link } in found" :key="text" class="field">
          <span class="clipped spacer" :title="text">{{ text }}</span>
          <AddDeviceMenu label="Add as…" :link />
        </p>
      </template>
    </div>
  </InstrumentPanel>
</template>
