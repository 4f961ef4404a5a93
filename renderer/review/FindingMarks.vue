<script setup lang="ts">
import { labelOf } from '../../electron/contract/finding';
import { clockText } from '../../electron/contract/units';
import { openFinding } from '../findings/selection';
import { useInspection } from '../station/inspection';
import { order } from '../station/station';
import { replayFindings } from './replay-findings';

const { isOwn } = useInspection();
</script>

<template>
  <div class="stack fill">
    <button v-if="isOwn" class="primary" @click="order('findings.mark', { stage: 'replay' })">
      Mark finding (M)
    </button>
    <p v-else class="quiet">
      To mark findings, end the dive and open this recording from its own inspection.
    </p>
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
