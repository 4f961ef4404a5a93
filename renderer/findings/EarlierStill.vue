<script setup lang="ts">
import { computed, ref } from 'vue';
import { EARLIER_FOLDER, type Earlier } from '../../electron/contract/earlier';
import { labelOf, shotsOf, type Finding } from '../../electron/contract/finding';
import { dateText } from '../home/listing';
import { order } from '../topside/connection';
import StillView from './StillView.vue';
import { sizeWords } from './words';

const { finding } = defineProps<{ earlier: Earlier; finding: Finding }>();

const index = ref(0);
const shots = computed(() => shotsOf(finding));
const shot = computed(() => shots.value.at(index.value % shots.value.length));
const facts = computed(() => [finding.type, finding.grade, ...sizeWords(finding)].filter(Boolean));
</script>

<template>
  <section class="earlier" aria-label="The earlier finding">
    <!-- The first release copied neither coverage nor pictures. -->
    <p v-if="!earlier.coverage" class="none quiet">
      Its pictures were not copied when the comparison was made.
      <button @click="order('report.compare', { inspection: earlier.name })">Fetch them</button>
    </p>
    <StillView
      v-else-if="shot"
      :key="shot.still.file"
      label="The earlier still"
      :folder="EARLIER_FOLDER"
      :shot
    />
    <p v-else class="none quiet">It had no still.</p>
    <p class="field">
      <span class="spacer">
        <strong>{{ labelOf(finding) }} of {{ dateText(Date.parse(finding.markedAt)) }}</strong>
        {{ facts.join(' · ') }}
        <span v-if="finding.notes" class="quiet clipped" :title="finding.notes">{{
          finding.notes
        }}</span>
      </span>
      <button v-if="shots.length > 1" class="small" @click="index++">Its next still</button>
    </p>
  </section>
</template>

<style scoped>
.earlier {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
}

.none {
  display: grid;
  place-content: center;
  justify-items: center;
  gap: 0.6rem;
}

.field {
  padding: 0.3rem 0.7rem;
  font-size: 0.9rem;
  white-space: normal;
}

.spacer {
  min-width: 0;
}

.clipped {
  display: block;
}
</style>
