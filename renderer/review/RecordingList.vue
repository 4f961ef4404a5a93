<script setup lang="ts">
import { computed } from 'vue';
import DiveTile from '../home/DiveTile.vue';
import { useLibrary } from '../home/library';
import { groupOf, GROUPS } from '../home/listing';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import { state } from '../topside/connection';
import OpenLogButton from './OpenLogButton.vue';

const fault = useLibrary();
/** The open one first, and then the real ones. */
const inspections = computed(() => {
  const rank = (each: NonNullable<typeof state.library>[number]): number =>
    each.name === state.inspection.name ? -1 : GROUPS.indexOf(groupOf(each));
  return (state.library ?? [])
    .filter(({ dives }) => dives.length > 0)
    .sort((a, b) => rank(a) - rank(b));
});
</script>

<template>
  <InstrumentPanel title="Dives">
    <div class="stack fill">
      <section v-for="{ name, site, dives, ...kind } in inspections" :key="name" :aria-label="name">
        <header>
          <h3>{{ name }}</h3>
          <p class="quiet">{{ site?.name }}</p>
          <span v-if="kind.isSimulated" class="chip info">Simulated</span>
          <span v-if="kind.isArchived" class="chip quiet">Archived</span>
        </header>
        <div class="dives">
          <DiveTile v-for="dive in dives.toReversed()" :key="dive.file" :inspection="name" :dive />
        </div>
      </section>
    </div>
    <template v-if="inspections.length === 0" #empty>
      <p v-if="!state.library">{{ fault || 'Reading…' }}</p>
      <template v-else>
        <p>
          Every dive is recorded, and is then listed here. You can also open a recording or a sonar
          log from elsewhere.
        </p>
        <OpenLogButton />
      </template>
    </template>
  </InstrumentPanel>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: 18rem minmax(0, 1fr);
  gap: 1rem;
  padding-top: 0.4rem;
  border-top: 1px solid var(--line);
  overflow-wrap: anywhere;
}

header p {
  margin-block: 0.15rem 0.4rem;
}

.dives {
  --picture: 9rem;

  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(24rem, 1fr));
  gap: 0.3rem;
}
</style>
