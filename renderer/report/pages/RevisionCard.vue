<script setup lang="ts">
import { REPORT_FORMATS, type ReportFormat } from '../../../electron/contract/report';
import type { Revision } from '../../../electron/contract/revision';
import { ask, showRefusal } from '../../topside/connection';
import { save } from '../../topside/download';

const { revision } = defineProps<{ revision: Revision }>();

function fetchAs(format: ReportFormat): void {
  ask('report.fetchIssued', { number: revision.number, format }).then(save).catch(showRefusal);
}
</script>

<template>
  <article class="card">
    <p class="row">
      <strong class="spacer">Revision {{ revision.number }}</strong>
      <button
        v-for="format in REPORT_FORMATS"
        :key="format"
        class="small"
        :aria-label="`${format.toUpperCase()} of revision ${revision.number}`"
        @click="fetchAs(format)"
      >
        {{ format.toUpperCase() }}
      </button>
    </p>
    <p>
      Issued on {{ revision.issuedAt.slice(0, 10) }} by {{ revision.signedBy }}. {{ revision.note }}
    </p>
    <details>
      <summary>SHA-256 of its files</summary>
      <p v-for="{ name, sha256 } in revision.files" :key="name">
        <code>{{ sha256 }}</code> {{ name }}
      </p>
    </details>
  </article>
</template>

<style scoped>
p {
  overflow-wrap: anywhere;
}

details p {
  font-size: 0.8rem;
}
</style>
