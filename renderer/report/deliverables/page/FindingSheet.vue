<script setup lang="ts">
import type { PageFinding } from '../../../../electron/contract/client-page';
import ClipPlayer from './ClipPlayer.vue';

defineProps<{ finding: PageFinding; previous?: string; next?: string }>();
</script>

<template>
  <article :aria-label="finding.label">
    <nav aria-label="Findings">
      <a href="#all">All findings and files</a>
      <a v-if="previous" :href="`#${previous}`" rel="prev">‹ {{ previous }}</a>
      <a v-if="next" :href="`#${next}`" rel="next">{{ next }} ›</a>
    </nav>
    <h2>{{ finding.title }}</h2>
    <a
      v-for="{ file, marks } in finding.stills"
      :key="file"
      class="still"
      :href="file"
      target="_blank"
      title="Open at full size, without the marks"
    >
      <img :src="file" :alt="`Still of ${finding.label}`" />
      <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        <component
          :is="kind === 'area' ? 'polygon' : 'polyline'"
          v-for="({ kind, points }, i) in marks"
          :key="i"
          :points="points.map(({ x, y }) => `${x},${y}`).join(' ')"
        />
      </svg>
    </a>
    <dl>
      <template v-for="[label, value] in finding.fields" :key="label">
        <dt class="muted">{{ label }}</dt>
        <dd :class="{ muted: !value.trim() }">{{ value.trim() || 'Not stated' }}</dd>
      </template>
    </dl>
    <ClipPlayer v-if="finding.clip" :clip="finding.clip" />
    <p v-else class="muted">There is no clip of this finding.</p>
  </article>
</template>

<style scoped>
article {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.7rem;
}

nav {
  display: flex;
  gap: 1.2rem;
}

nav :first-child {
  margin-right: auto;
}

.still {
  position: relative;
}

img {
  display: block;
  width: 100%;
}

svg {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}

svg * {
  fill: none;
  stroke: var(--mark);
  stroke-width: 1.5;
  vector-effect: non-scaling-stroke;
}

dl {
  display: grid;
  grid-template-columns: minmax(6rem, 28%) minmax(0, 1fr);
  margin: 0;
}

dt,
dd {
  margin: 0;
  padding: 0.25rem 0.3rem;
  border-bottom: 1px solid var(--rule);
  white-space: pre-wrap;
}
</style>
