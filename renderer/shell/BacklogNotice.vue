<script setup lang="ts">
import { computed, ref } from 'vue';
import type { BacklogState } from '../../electron/contract/state';
import { bytesText } from '../../electron/derived/units';
import { order, refusal } from '../topside/connection';
import NoticeBar from './NoticeBar.vue';
import TextField from './TextField.vue';

const { backlog } = defineProps<{ backlog: BacklogState }>();

const folder = ref('');
const bytes = computed(() => backlog.dives.reduce((sum, dive) => sum + dive.bytes, 0));

function save(): void {
  refusal.value = '';
  order('dive.saveBacklog', { folder: folder.value });
}
</script>

<template>
  <NoticeBar level="danger">
    {{ bytesText(bytes) }} of
    {{ backlog.dives.length === 1 ? 'a dive' : `${backlog.dives.length} dives` }} is only in memory:
    {{ backlog.dives[0].fault }}. Keep Forebay open. Make room for {{ backlog.dives[0].path }}, or
    save it on another disk.
    <template #actions>
      <form class="field" @submit.prevent="save">
        <TextField v-model="folder" label="Other folder" placeholder="its whole path" required />
        <button class="primary" :disabled="backlog.isCopying">
          {{ backlog.isCopying ? 'Saving…' : 'Save there' }}
        </button>
      </form>
    </template>
  </NoticeBar>
</template>
