<script setup lang="ts">
import { onMounted, shallowRef } from 'vue';
import type { RecordingEntry } from '../../electron/contract/review';
import { bytesText } from '../../electron/derived/units';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import { ask, order, showRefusal } from '../topside/connection';
import OpenLogButton from './OpenLogButton.vue';

const recordings = shallowRef<readonly RecordingEntry[]>([]);
onMounted(() => {
  ask('review.list', {}).then((found) => (recordings.value = found), showRefusal);
});
</script>

<template>
  <InstrumentPanel title="Recordings">
    <div class="stack fill">
      <table>
        <thead>
          <tr>
            <th>Inspection</th>
            <th>Recording</th>
            <th>Last written</th>
            <th>Size</th>
            <td />
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="{ inspection, file, modifiedMs, sizeBytes } in recordings"
            :key="`${inspection}/${file}`"
          >
            <td>{{ inspection }}</td>
            <td>{{ file }}</td>
            <td>{{ new Date(modifiedMs).toLocaleString() }}</td>
            <td>{{ bytesText(sizeBytes) }}</td>
            <td>
              <button @click="order('review.openRecording', { inspection, file })">Replay</button>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <template v-if="recordings.length === 0" #empty>
      <p>
        Every dive is recorded, and is then listed here. You can also open a recording or a sonar
        log from elsewhere.
      </p>
      <OpenLogButton />
    </template>
  </InstrumentPanel>
</template>
