<script setup lang="ts">
import { computed } from 'vue';

/** `scale` turns the value into what the user sees, such as metres into feet. */
const { scale = 1 } = defineProps<{ label: string; unit?: string; scale?: number }>();
defineOptions({ inheritAttrs: false });
const value = defineModel<number | undefined>({ required: true });

const shown = computed(() =>
  value.value === undefined ? '' : Number((value.value * scale).toPrecision(11)),
);

function onChange({ target }: Event): void {
  const typed = (target as HTMLInputElement).valueAsNumber;
  value.value = Number.isNaN(typed) ? undefined : typed / scale;
}
</script>

<template>
  <label class="field">
    <span class="quiet">{{ label }}</span>
    <input
      type="number"
      step="any"
      :aria-label="label"
      :value="shown"
      v-bind="$attrs"
      @change="onChange"
    />
    <span v-if="unit" class="quiet">{{ unit }}</span>
  </label>
</template>

<style scoped>
input {
  width: 5.6rem;
}

input::-webkit-inner-spin-button {
  display: none;
}

input.wide {
  width: 9rem;
}
</style>
