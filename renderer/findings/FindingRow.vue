<script setup lang="ts">
import { computed } from 'vue';
import { EARLIER_FOLDER } from '../../electron/contract/earlier';
import { labelOf, type Finding } from '../../electron/contract/finding';
import type { Change } from '../../electron/derived/change';
import { gradeColour } from '../../electron/derived/grades';
import { state } from '../topside/connection';
import ChangeChip from './ChangeChip.vue';
import { chosen, chosenEarlier, grades, openEarlier, openFinding } from './selection';
import { placeWords } from './words';

const { finding, isEarlier } = defineProps<{
  finding: Finding;
  isEarlier: boolean;
  status?: Change['status'];
}>();

const isChosen = computed(
  () => (isEarlier ? chosenEarlier : chosen).value?.number === finding.number,
);
</script>

<template>
  <button
    class="plain"
    :class="{ earlier: isEarlier }"
    :style="{ '--grade': gradeColour(grades, finding.grade) }"
    :aria-current="isChosen"
    @click="(isEarlier ? openEarlier : openFinding)(finding.number)"
  >
    <span class="picture">
      <img
        v-if="finding.still"
        class="fill"
        :src="`${state.filesUrl}${isEarlier ? EARLIER_FOLDER : 'stills'}/${finding.still.file}`"
        alt=""
        loading="lazy"
        decoding="async"
      />
    </span>
    <span class="clipped">
      <strong>{{ isEarlier ? 'Earlier ' : '' }}{{ labelOf(finding) }}</strong> {{ finding.type }}
    </span>
    <small class="field">
      <span class="grade clipped spacer">{{ finding.grade || 'not graded' }}</span>
      <ChangeChip v-if="status" :status />
    </small>
    <small class="quiet clipped">{{ placeWords(finding) }}</small>
  </button>
</template>

<style scoped>
button {
  display: grid;
  grid-template-columns: 6.2rem minmax(0, 1fr);
  align-items: center;
  gap: 0.05rem 0.6rem;
  padding: 0.3rem;
  font-weight: inherit;
  text-align: left;
}

[aria-current='true'] {
  border-color: var(--text);
  background: var(--raised);
}

.picture {
  position: relative;
  grid-row: span 3;
  align-self: stretch;
  overflow: hidden;
  border-left: 0.3rem solid var(--grade);
  border-radius: var(--control-radius);
  background: var(--raised);
}

img {
  object-fit: cover;
}

.earlier img {
  filter: grayscale(1);
}

.grade::before {
  content: '';
  display: inline-block;
  width: 0.65rem;
  height: 0.65rem;
  margin-right: 0.35rem;
  border-radius: 50%;
  background: var(--grade);
}

small {
  font-size: 0.87rem;
}

.chip {
  padding-block: 0;
  font-size: 0.78rem;
}
</style>
