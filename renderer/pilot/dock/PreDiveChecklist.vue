<script setup lang="ts">
import { computed, ref } from 'vue';
import DockGroup from '../../shell/DockGroup.vue';
import { order, state } from '../../topside/connection';

/** It is made afresh each time that the vehicle is disarmed, so every arming is checked. */
const checked = ref<string[]>([]);
const left = computed(
  () => state.controls.checklist.filter((item) => !checked.value.includes(item)).length,
);
</script>

<template>
  <DockGroup title="Before arming">
    <template #status>
      <span v-if="left > 0" class="quiet">{{ left }} to check</span>
    </template>
    <div class="checklist">
      <div class="items">
        <label v-for="item in state.controls.checklist" :key="item">
          <input v-model="checked" type="checkbox" :value="item" /> {{ item }}
        </label>
      </div>
      <button
        class="primary"
        :disabled="left > 0"
        @click="order('pilot.arm', { checked: [...checked] })"
      >
        Arm
      </button>
    </div>
  </DockGroup>
</template>

<style scoped>
.checklist {
  display: grid;
  grid-row: span 2;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 3.4rem;
  gap: 0.25rem;
}

.items {
  display: grid;
  grid-auto-rows: minmax(50%, max-content);
  grid-template-columns: auto auto;
  column-gap: 0.3rem;
  padding-left: 0.2rem;
  overflow-y: auto;
}

label {
  display: flex;
  align-items: center;
  gap: 0.35rem;
  cursor: pointer;
  font-size: 0.86rem;
  line-height: 1.1;
}
</style>
