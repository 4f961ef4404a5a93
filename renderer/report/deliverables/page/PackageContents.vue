<script setup lang="ts">
import type { ClientPage } from '../../../../electron/contract/client-page';
import { bytesText } from '../../../../electron/derived/units';

defineProps<{ page: ClientPage }>();
</script>

<template>
  <h2>Files</h2>
  <ul aria-label="Files">
    <li v-for="{ file, title, sizeBytes } in page.files" :key="file">
      <a :href="file" target="_blank">
        <span>{{ title }}</span>
        <span class="muted">{{ file }}, {{ bytesText(Math.max(1000, sizeBytes)) }}</span>
      </a>
    </li>
  </ul>

  <h2>Findings</h2>
  <p v-if="page.findings.length === 0" class="muted">There are none.</p>
  <ul aria-label="Findings">
    <li v-for="{ label, title, grade, colour, spot } in page.findings" :key="label">
      <a :href="`#${label}`">
        <span><i :style="{ background: colour }" />{{ title }}</span>
        <span class="muted">{{ [grade, spot ? '' : 'no place'].filter(Boolean).join(', ') }}</span>
      </a>
    </li>
  </ul>

  <template v-if="page.omissions.length > 0">
    <h2>What is left out</h2>
    <p v-for="omission in page.omissions" :key="omission" class="muted">{{ omission }}</p>
  </template>
</template>

<style scoped>
ul {
  margin: 0.3rem 0 1.3rem;
  padding: 0;
  list-style: none;
}

a {
  display: flex;
  justify-content: space-between;
  gap: 1rem;
  padding: 0.4rem 0.3rem;
  border-bottom: 1px solid var(--rule);
  text-decoration: none;
}

a:hover {
  background: var(--shade);
}

i {
  display: inline-block;
  width: 0.7em;
  height: 0.7em;
  margin-right: 0.5em;
  border-radius: 50%;
}

a .muted {
  text-align: right;
}

p {
  margin-top: 0.4rem;
}
</style>
