<script setup lang="ts">
import { computed, ref } from 'vue';
import type { ClientPage } from '../../../../electron/contract/client-page';
import FaceMap from './FaceMap.vue';
import FindingSheet from './FindingSheet.vue';
import PackageContents from './PackageContents.vue';

const { page } = defineProps<{ page: ClientPage }>();

/** The address names the finding that is open, so that it can be linked to, and Back works. */
const hash = ref(location.hash);
addEventListener('hashchange', () => (hash.value = location.hash));
const index = computed(() => page.findings.findIndex(({ label }) => `#${label}` === hash.value));
const chosen = computed(() => (index.value < 0 ? undefined : page.findings[index.value]));

const isIncomplete = ref(false);
</script>

<template>
  <div class="page" :class="{ faceless: !page.face }" @error.capture="isIncomplete = true">
    <header>
      <h1>{{ page.title }}</h1>
      <p class="muted">{{ page.subtitle }}</p>
      <p v-for="caution in page.cautions" :key="caution" class="caution">{{ caution }}</p>
      <p v-if="isIncomplete" class="caution" role="alert">
        Some pictures or video cannot be shown. If this page is still inside a zip, extract all of
        it first.
      </p>
    </header>
    <FaceMap v-if="page.face" :face="page.face" :findings="page.findings" :chosen />
    <main :key="chosen?.label">
      <FindingSheet
        v-if="chosen"
        :finding="chosen"
        :previous="page.findings[index - 1]?.label"
        :next="page.findings[index + 1]?.label"
      />
      <PackageContents v-else :page />
    </main>
  </div>
</template>

<style scoped>
.page {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) clamp(22rem, 34vw, 40rem);
  height: 100vh;
}

.faceless {
  grid-template-columns: minmax(0, 50rem);
  justify-content: center;
}

header {
  display: flex;
  flex-wrap: wrap;
  grid-column: 1 / -1;
  align-items: baseline;
  gap: 0.1rem 1.2rem;
  padding: 0.6rem 1rem;
  border-bottom: 1px solid var(--rule);
  overflow-wrap: anywhere;
}

h1 {
  color: var(--accent);
  font-size: 1.3rem;
}

main {
  padding: 0.8rem 1rem 1.5rem;
  overflow-y: auto;
  overflow-wrap: anywhere;
}

@media (max-width: 50rem) {
  .page:not(.faceless) {
    grid-template: auto 55vh auto / minmax(0, 1fr);
    height: auto;
  }
}
</style>
