<script setup lang="ts">
import { computed } from 'vue';
import type { InspectionSummary } from '../../electron/contract/library';
import { bytesText } from '../../electron/derived/units';
import { shareText } from '../../electron/geometry/coverage';
import { openOverview } from '../findings/selection';
import IconButton from '../shell/IconButton.vue';
import { order, state } from '../topside/connection';
import { dateText } from './listing';
import type { Request } from './requests';
import ThumbnailPicture from './ThumbnailPicture.vue';

const { inspection } = defineProps<{ inspection: InspectionSummary }>();
defineEmits<{ request: [kind: Exclude<Request['kind'], 'new'>] }>();

const name = computed(() => inspection.name);
const isOpen = computed(() => name.value === state.inspection.name);
const picture = computed(
  () =>
    [...inspection.dives, inspection].findLast(({ details }) => details?.picture)?.details?.picture,
);
const shareSeen = computed(() => inspection.details?.shareSeen);
const figures = computed(() => ({
  Seen: shareSeen.value === undefined ? '–' : shareText(shareSeen.value),
  Findings: inspection.findings,
  Dives: inspection.dives.length,
  Size: bytesText(inspection.sizeBytes),
}));
</script>

<template>
  <article :class="{ open: isOpen }" :aria-label="name">
    <fieldset :disabled="state.dive.kind !== 'none'">
      <button
        class="cover plain"
        :aria-label="`Open ${name}`"
        :aria-current="isOpen"
        @click="order('inspection.open', { name })"
        @dblclick="openOverview('Face')"
      >
        <ThumbnailPicture :picture icon="dam" />
        <strong class="clipped" :title="name">{{ name }}</strong>
      </button>
      <span v-if="isOpen" class="chip">Open</span>
      <p class="field quiet">
        <span class="clipped spacer">{{ inspection.site?.name ?? 'No site yet' }}</span>
        {{ dateText(inspection.datedMs) }}
      </p>
      <p v-if="inspection.fault" class="warning fault">▲ {{ inspection.fault }}</p>
      <dl v-else>
        <div v-for="(figure, title) in figures" :key="title">
          <dt class="caption">{{ title }}</dt>
          <dd>{{ figure }}</dd>
        </div>
      </dl>
      <p class="field actions">
        <button
          class="small plain"
          :disabled="!!inspection.fault"
          :aria-label="`Duplicate for next year: ${name}`"
          @click="$emit('request', 'duplicate')"
        >
          Duplicate for next year
        </button>
        <span class="spacer" />
        <IconButton
          class="small plain"
          icon="pencil"
          :label="`Rename ${name}`"
          @click="$emit('request', 'rename')"
        />
        <IconButton
          class="small plain"
          :icon="inspection.isArchived ? 'restore' : 'archive'"
          :label="`${inspection.isArchived ? 'Restore' : 'Archive'} ${name}`"
          :disabled="!!inspection.fault"
          @click="order('library.archive', { name, isArchived: !inspection.isArchived })"
        />
        <IconButton
          class="small plain"
          icon="trash"
          :label="`Delete ${name}`"
          @click="$emit('request', 'delete')"
        />
      </p>
    </fieldset>
  </article>
</template>

<style scoped>
article {
  position: relative;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

article:hover {
  border-color: var(--edge);
}

article.open {
  border-color: var(--text);
  box-shadow: 0 0 0 1px var(--text);
}

fieldset {
  gap: 0;
}

button.cover {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  padding: 0;
  border: none;
  border-radius: 0;
  background: none;
  opacity: 1;
  outline-offset: -2px;
  text-align: left;
}

.cover > :first-child {
  aspect-ratio: 2.75;
}

.chip {
  position: absolute;
  top: 0.5rem;
  left: 0.5rem;
  background: var(--text);
  color: var(--panel);
}

strong {
  padding: 0.55rem 0.8rem 0.1rem;
  font-size: 1.15rem;
}

p,
dl {
  padding-inline: 0.8rem;
}

dl {
  display: flex;
  justify-content: space-between;
  margin: 0.55rem 0;
}

dd {
  margin: 0;
  font-size: 1.15rem;
  font-weight: 600;
}

.fault {
  margin-block: 0.5rem;
  font-size: 0.9rem;
  overflow-wrap: anywhere;
}

.actions {
  gap: 0;
  margin-top: auto;
  padding: 0.2rem 0.3rem;
  border-top: 1px solid var(--line);
  color: var(--quiet);
}
</style>
