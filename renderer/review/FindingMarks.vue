<script setup lang="ts">
import { computed } from 'vue';
import { labelOf } from '../../electron/contract/finding';
import { clockText } from '../../electron/derived/units';
import { openFinding } from '../findings/selection';
import { order, state } from '../topside/connection';
import { useInspection } from '../topside/inspection';
import { replayFindings } from './replay-findings';

const { isOwn } = useInspection();
const home = computed(() =>
  state.replay.kind === 'recording' ? state.replay.inspection : undefined,
);
</script>

<template>
  <div class="stack fill">
    <button v-if="isOwn" class="primary" @click="order('findings.mark', { stage: 'replay' })">
      Mark finding (M)
    </button>
    <template v-else-if="home !== undefined">
      <p class="quiet">
        This recording is of {{ home }}. Open that to see and mark its findings. Dives still go to
        {{ state.nextDive.inspection }}.
      </p>
      <button
        class="entry"
        :disabled="state.dive.kind !== 'none'"
        @click="order('inspection.view', { name: home })"
      >
        {{ state.dive.kind === 'none' ? 'Open its inspection' : 'End the dive first' }}
      </button>
    </template>
    <p v-else class="quiet">Findings can be marked only in a recording that is in an inspection.</p>
    <p v-for="finding in replayFindings" :key="finding.number" class="field">
      <button class="clipped spacer" @click="order('review.seek', { timeS: finding.timeS + 1e-3 })">
        {{ labelOf(finding) }} · {{ clockText(finding.timeS) }} {{ finding.type }}
      </button>
      <button :aria-label="`Edit ${labelOf(finding)}`" @click="openFinding(finding.number)">
        Edit
      </button>
    </p>
  </div>
</template>
