<script setup lang="ts">
import { computed } from 'vue';
import { shotsOf, type Finding } from '../../electron/contract/finding';
import IconButton from '../shell/IconButton.vue';
import { order, state } from '../topside/connection';

const { finding } = defineProps<{ finding: Finding }>();
defineEmits<{ frames: [] }>();
/** A still's file, or the sonar picture's. */
const file = defineModel<string | undefined>({ required: true });

const stills = computed(() => shotsOf(finding).map(({ still }) => still.file));
const pictures = computed(() => [
  ...stills.value.map((name, i) => ({ name, title: `Still ${i + 1}` })),
  ...(finding.sonar ? [{ name: finding.sonar.file, title: 'Sonar' }] : []),
]);
const index = computed(() => stills.value.indexOf(file.value ?? ''));
</script>

<template>
  <div class="field strip">
    <div class="field pictures spacer">
      <button
        v-for="{ name, title } in pictures"
        :key="name"
        :title
        :aria-current="name === file"
        @click="file = name"
      >
        <img :src="`${state.filesUrl}stills/${name}`" :alt="title" />
      </button>
    </div>
    <template v-if="file && index >= 0 && stills.length > 1">
      <button
        v-if="index > 0"
        title="The first still stands for the finding"
        @click="order('findings.leadWith', { number: finding.number, file })"
      >
        Put first
      </button>
      <IconButton
        icon="trash"
        label="Remove this still"
        @click="order('findings.removeStill', { number: finding.number, file })"
      />
    </template>
    <button @click="$emit('frames')">Other frames…</button>
  </div>
</template>

<style scoped>
.strip {
  padding: 0.2rem 0.5rem 0.2rem 0.2rem;
}

.pictures {
  padding: 0.25rem;
  overflow-x: auto;
}

.pictures > button {
  display: grid;
  flex: none;
  padding: 0;
  overflow: hidden;
}

[aria-current='true'] {
  box-shadow: 0 0 0 2px var(--text);
}

img {
  height: 3.2rem;
  min-width: 3.2rem;
}
</style>
