<script setup lang="ts">
import { ref } from 'vue';
import LengthField from '../shell/LengthField.vue';
import { cancelOpening, giveRange, opening } from './opening';

const rangeM = ref<number>();
</script>

<template>
  <form v-if="opening" class="row" @submit.prevent="rangeM && giveRange(rangeM)">
    <template v-if="opening.step === 'sending'">
      <span class="clipped">Opening {{ opening.name }}</span>
      <progress class="spacer" aria-label="Opening" :value="opening.progress" />
    </template>
    <template v-else>
      <span class="clipped">{{ opening.name }} does not store the sonar's range.</span>
      <LengthField v-model="rangeM" label="Range of the last bin" :min="0.1" :max="1000" required />
      <button class="primary">Play</button>
    </template>
    <button type="button" @click="cancelOpening">Cancel</button>
  </form>
</template>

<style scoped>
form {
  padding: 0.25rem 0.25rem 0.25rem 0.7rem;
  border: 1px solid var(--info);
  border-radius: 0.3rem;
  background: var(--panel);
}
</style>
