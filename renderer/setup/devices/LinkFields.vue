<script setup lang="ts">
import { computed } from 'vue';
import type { LinkSettings } from '../../../electron/contract/link';
import ChoiceField from '../../shell/ChoiceField.vue';
import NumberField from '../../shell/NumberField.vue';
import TextField from '../../shell/TextField.vue';

const { usual } = defineProps<{ usual: readonly LinkSettings[] }>();
const link = defineModel<LinkSettings>({ required: true });

const TITLES: Record<LinkSettings['kind'], string> = {
  serial: 'Serial',
  udp: 'UDP, to the device',
  'udp listen': 'UDP, from the device',
  tcp: 'TCP',
  usb: 'USB, a 1047',
  'usb pair': 'USB, two 1057s',
  webcam: 'Webcam',
  rtsp: 'RTSP',
  rtp: 'RTP H.264 on UDP',
  file: 'Video file',
};
const kinds = computed(() => usual.map(({ kind }) => [kind, TITLES[kind]] as const));

function changeKind(wanted: LinkSettings['kind']): void {
  link.value = { ...(usual.find(({ kind }) => kind === wanted) ?? usual[0]) };
}
</script>

<template>
  <ChoiceField
    label="Link"
    :choices="kinds"
    :model-value="link.kind"
    @update:model-value="changeKind"
  />
  <template v-if="link.kind === 'serial'">
    <TextField v-model="link.path" label="Port" placeholder="/dev/ttyUSB0 or COM3" required />
    <NumberField v-model="link.baud" label="Baud" :min="50" required />
  </template>
  <template v-else-if="'host' in link">
    <TextField
      v-model="link.host"
      :label="
        link.kind === 'udp' || link.kind === 'tcp' ? 'Its address' : 'This computer’s address'
      "
      size="13"
      required
    />
    <NumberField v-model="link.port" label="Port" :min="1" :max="65535" required />
  </template>
  <template v-else-if="link.kind === 'usb pair'">
    <TextField v-model="link.left" label="Left serial number" size="8" required />
    <TextField v-model="link.right" label="Right serial number" size="8" required />
  </template>
  <TextField
    v-else-if="link.kind === 'webcam'"
    v-model="link.device"
    label="Device"
    placeholder="/dev/video0"
    required
  />
  <TextField
    v-else-if="link.kind === 'rtsp'"
    v-model="link.url"
    label="Address"
    placeholder="rtsp://…"
    size="36"
    required
  />
  <TextField v-else-if="link.kind === 'file'" v-model="link.path" label="Path" size="36" required />
</template>
