<script setup lang="ts">
import { CHANGE_MEANINGS, type Change } from '../../electron/derived/change';

defineProps<{ status: Change['status'] }>();

const TONES: Partial<Record<Change['status'], string>> = { grown: 'danger', new: 'warning' };
</script>

<template>
  <span class="chip" :class="TONES[status] ?? 'quiet'" :title="CHANGE_MEANINGS[status]">{{
    status
  }}</span>
</template>
