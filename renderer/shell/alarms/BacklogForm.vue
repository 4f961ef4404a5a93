<script setup lang="ts">
import { ref } from 'vue';
import { order, refusal, state } from '../../topside/connection';
import TextField from '../TextField.vue';

const folder = ref('');

function save(): void {
  refusal.value = '';
  order('dive.saveBacklog', { folder: folder.value });
}
</script>

<template>
  <form class="field" @submit.prevent="save">
    <TextField v-model="folder" label="Other folder" placeholder="its whole path" required />
    <button class="primary" :disabled="state.backlog?.isCopying">
      {{ state.backlog?.isCopying ? 'Saving…' : 'Save there' }}
    </button>
  </form>
</template>
