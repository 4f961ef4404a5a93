<script setup lang="ts">
import { computed } from 'vue';
import { LINK_PARTS, type LinkSettings } from '../../../electron/contract/link';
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
    <NumberField v-model="link.baud" label="Baud" :schema="LINK_PARTS.baud" required />
  </template>
  <template v-else-if="'host' in link">
    <TextField
      v-model="link.host"
      :label="
        link.kind === 'udp' || link.kind === 'tcp' ? 'Its address' : 'This computer’s address'
      "
      :schema="LINK_PARTS.host"
      required
    />
    <NumberField v-model="link.port" label="Port" :schema="LINK_PARTS.port" required />
  </template>
  <template v-else-if="link.kind === 'usb pair'">
    <TextField v-model="link.left" label="Left serial number" required />
    <TextField v-model="link.right" label="Right serial number" required />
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
    class="double"
    :schema="LINK_PARTS.url"
    required
  />
  <TextField
    v-else-if="link.kind === 'file'"
    v-model="link.path"
    label="Path"
    class="double"
    required
  />
</template>
