<script setup lang="ts">
import { computed, ref } from 'vue';
import { order, state } from '../topside/connection';

/** It is made afresh each time that the vehicle is disarmed, so every arming is checked. */
const checked = ref<string[]>([]);
const isDone = computed(() =>
  state.controls.checklist.every((item) => checked.value.includes(item)),
);
</script>

<template>
  <h3 class="caption">Before arming</h3>
  <label v-for="item in state.controls.checklist" :key="item">
    <input v-model="checked" type="checkbox" :value="item" /> {{ item }}
  </label>
  <button
    class="primary"
    :disabled="!isDone"
    @click="order('pilot.arm', { checked: [...checked] })"
  >
    Arm
  </button>
</template>
