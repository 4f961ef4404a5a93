<script setup lang="ts">
import TextField from '../../shell/TextField.vue';

/** Text of several paragraphs, which takes its share of the height that its page has left. */
defineProps<{ label: string; hint: string }>();
const text = defineModel<string>({ required: true });
</script>

<template>
  <div class="fields prose">
    <TextField v-model="text" :label :rows="4" :placeholder="hint" maxlength="50000" />
  </div>
</template>

<style scoped>
.prose {
  --columns: 1;

  flex: 1 0 8rem;
  align-items: stretch;
}

.prose :deep(.form-field) {
  grid-template-rows: auto minmax(0, 1fr);
  align-items: stretch;
}

.prose :deep(textarea) {
  padding-block: 0.45rem;
  font-variant-numeric: normal;
  line-height: 1.4;
  resize: none;
}
</style>
