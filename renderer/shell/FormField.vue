<script setup lang="ts">
import { useId } from 'vue';
import './fields.css';

/** A label, a control and what is wrong with it. A bare one leaves its name to the control. */
const { mistake } = defineProps<{ label: string; isBare?: boolean; mistake?: string }>();
const id = useId();
const mistakeId = useId();
</script>

<template>
  <span class="field form-field" :class="{ bare: isBare }">
    <label v-if="!isBare" class="quiet" :for="id">{{ label }}</label>
    <slot
      :control="{
        id,
        'aria-label': label,
        'aria-invalid': !!mistake || undefined,
        'aria-describedby': mistake ? mistakeId : undefined,
      }"
    />
    <span v-if="mistake" :id="mistakeId" class="mistake" role="alert">
      <span>▲ {{ mistake }}</span>
      <slot name="answers" />
    </span>
  </span>
</template>
