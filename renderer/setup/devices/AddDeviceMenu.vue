<script setup lang="ts">
import { computed } from 'vue';
import { MODELS, type ModelId } from '../../../electron/contract/models';
import type { LinkSettings } from '../../../electron/contract/link';
import { addDevice } from './drafts';

/** With a link, it offers only the devices that can be reached that way. */
const { link } = defineProps<{ label: string; link?: Partial<LinkSettings> }>();

const models = computed(() =>
  Object.entries(MODELS).filter(
    ([, { links }]) => !link || links.some(({ kind }) => kind === link.kind),
  ),
);

function onChosen({ target }: Event): void {
  const menu = target as HTMLSelectElement;
  addDevice(menu.value as ModelId, link);
  menu.value = '';
}
</script>

<template>
  <select :aria-label="label" @change="onChosen">
    <option value="">{{ label }}</option>
    <option v-for="[id, { title }] in models" :key="id" :value="id">{{ title }}</option>
  </select>
</template>

<style scoped>
select {
  flex: none;
  width: 9.5rem;
}
</style>
