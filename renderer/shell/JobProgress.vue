<script setup lang="ts">
import type { JobState } from '../../electron/contract/review';

defineProps<{ label: string; job: JobState<unknown> }>();
defineEmits<{ cancel: [] }>();
</script>

<template>
  <p v-if="job.phase === 'running'" class="field">
    <progress class="spacer" :aria-label="label" :value="job.progress" />
    <button type="button" @click="$emit('cancel')">Cancel</button>
  </p>
  <p v-else-if="job.phase === 'failed'" role="alert" class="danger">✕ {{ job.reason }}</p>
</template>
