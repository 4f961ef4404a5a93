<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import { KEPT_REHEARSALS } from '../../electron/contract/library';
import SampleOffer from '../report/SampleOffer.vue';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import JobProgress from '../shell/JobProgress.vue';
import LineIcon from '../shell/LineIcon.vue';
import TextField from '../shell/TextField.vue';
import { order, state } from '../topside/connection';
import InspectionCard from './InspectionCard.vue';
import { useLibrary } from './library';
import { groupOf, GROUPS, isSought, type Group } from './listing';
import RequestDialog from './RequestDialog.vue';
import type { Request } from './requests';

const EMPTY: Record<Group, readonly [title: string, advice: string]> = {
  Inspections: [
    'No inspections yet',
    'An inspection is one visit to one dam: its dives, its findings and its report. Connecting or importing footage begins one, or you can name it and describe the dam first.',
  ],
  Rehearsals: ['No rehearsals yet', 'Dives in the simulator are kept here, apart from real ones.'],
  Archive: ['Nothing is archived', 'Archive a finished inspection, and no dive can go to it.'],
};

const fault = useLibrary();
const group = ref(groupOf(state.inspection));
watch(
  () => state.inspection.name,
  () => (group.value = groupOf(state.inspection)),
);
const sought = ref('');
const request = shallowRef<Request>();

const within = (name: Group): NonNullable<typeof state.library> =>
  (state.library ?? []).filter((inspection) => groupOf(inspection) === name);
const shown = computed(() => within(group.value).filter((each) => isSought(each, sought.value)));
/** The list itself comes within a moment. Only reading recordings through takes long. */
const isSlow = computed(() => {
  const job = state.libraryReading;
  return job.phase === 'failed' || (job.phase === 'running' && job.progress > 0);
});
</script>

<template>
  <InstrumentPanel title="Inspections" is-untitled>
    <template #tools>
      <nav class="tabs" aria-label="Kinds of inspection">
        <button
          v-for="name in GROUPS"
          :key="name"
          :aria-pressed="group === name"
          :data-count="within(name).length || undefined"
          @click="group = name"
        >
          {{ name }}
        </button>
      </nav>
      <span class="spacer" />
      <JobProgress
        v-if="isSlow"
        label="Reading the dives"
        :job="state.libraryReading"
        @cancel="order('library.cancel', {})"
      />
      <TextField
        v-if="state.library?.length"
        v-model="sought"
        label="Search"
        placeholder="Search"
        is-bare
      />
      <button :disabled="state.dive.kind !== 'none'" @click="request = { kind: 'new' }">
        <LineIcon name="plus" /> New inspection
      </button>
    </template>
    <div class="cards">
      <InspectionCard
        v-for="inspection in shown"
        :key="inspection.name"
        :inspection
        @request="request = { kind: $event, of: inspection }"
      />
    </div>
    <template v-if="shown.length === 0" #empty>
      <p v-if="!state.library">{{ fault || 'Reading…' }}</p>
      <p v-else-if="within(group).length > 0">Nothing here matches “{{ sought }}”.</p>
      <template v-else>
        <LineIcon class="emblem" name="dam" />
        <h2 class="headline">{{ EMPTY[group][0] }}</h2>
        <p class="advice">{{ EMPTY[group][1] }}</p>
        <SampleOffer v-if="group !== 'Archive'" />
      </template>
    </template>
    <template #footer>
      <div v-if="group === 'Rehearsals' && shown.length > 0" class="row foot quiet">
        <p class="spacer">
          The last {{ KEPT_REHEARSALS }} are kept, and older ones go to the trash. Rename or archive
          one to keep it.
        </p>
        <SampleOffer />
      </div>
      <RequestDialog
        v-if="request && state.dive.kind === 'none'"
        :request
        @close="request = undefined"
      />
    </template>
  </InstrumentPanel>
</template>

<style scoped>
[data-count]::after {
  content: attr(data-count) / '';
  margin-left: 0.4rem;
  color: var(--quiet);
  font-size: 0.85rem;
}

.cards {
  display: grid;
  grid-auto-rows: max-content;
  grid-template-columns: repeat(auto-fill, minmax(20rem, 1fr));
  gap: 0.7rem;
  padding: 0.4rem 0.7rem 0.7rem;
  overflow-y: auto;
}

svg.emblem {
  font-size: 4rem;
  stroke-width: 1;
}

.headline {
  color: var(--text);
}

.advice {
  max-width: 32rem;
  line-height: 1.45;
}

.foot {
  padding: 0.4rem 0.4rem 0.4rem 0.7rem;
}
</style>
