<script setup lang="ts">
import { matchText } from '../../electron/derived/clock-match';
import type { Footage } from '../../electron/contract/footage';
import { leftOutText } from '../../electron/derived/footage-text';
import PartPin from './PartPin.vue';

defineProps<{ recording: string; footage: Footage }>();
</script>

<template>
  <p class="quiet">
    Imported from {{ footage.videos.map(({ name }) => name).join(', ') }}.
    <template v-for="match in footage.matches" :key="match.name"
      >{{ matchText(match, 'The video') }}.
    </template>
    {{ leftOutText(footage) }}.
  </p>
  <PartPin
    v-for="(part, index) in footage.parts"
    :key="index"
    :recording
    :part
    :index
    :is-origin="index === footage.origin"
  />
</template>
