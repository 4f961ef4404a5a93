<script setup lang="ts">
import { isSilent, order, refusal, state } from '../topside/connection';
import BacklogNotice from './BacklogNotice.vue';
import CoverageNotice from './CoverageNotice.vue';
import NoticeBar from './NoticeBar.vue';
</script>

<template>
  <NoticeBar v-if="isSilent" level="danger">
    The topside is not answering, so nothing here is current. If it has been restarted, open the new
    address that it printed.
  </NoticeBar>
  <NoticeBar v-if="refusal" level="danger" @dismiss="refusal = ''">{{ refusal }}</NoticeBar>
  <BacklogNotice v-if="state.backlog" :backlog="state.backlog" />
  <CoverageNotice v-if="!state.isCoverageCurrent" />
  <NoticeBar
    v-for="{ cause, level, text } in state.alarms"
    :key="cause"
    :level
    @dismiss="order('window.dismissAlarm', { cause })"
  >
    {{ text }}
  </NoticeBar>
</template>
