<script setup lang="ts">
import type { IconName } from './icons';
import LineIcon from './LineIcon.vue';

defineProps<{ icon: IconName; label: string }>();
</script>

<template>
  <button type="button" class="icon" :aria-label="label" :title="label">
    <LineIcon :name="icon" />
  </button>
</template>
