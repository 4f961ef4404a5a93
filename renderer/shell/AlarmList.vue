<script setup lang="ts">
import { isSilent, order, refusal, state } from '../station/station';
import NoticeBar from './NoticeBar.vue';
</script>

<template>
  <NoticeBar v-if="isSilent" level="danger">
    The station is not answering, so nothing here is current. If it has been restarted, open the new
    address that it printed.
  </NoticeBar>
  <NoticeBar v-if="refusal" level="danger" @dismiss="refusal = ''">{{ refusal }}</NoticeBar>
  <NoticeBar
    v-for="{ cause, level, text } in state.alarms"
    :key="cause"
    :level
    @dismiss="order('window.dismissAlarm', { cause })"
  >
    {{ text }}
  </NoticeBar>
</template>
