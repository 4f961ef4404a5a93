<script setup lang="ts">
import { computed, ref } from 'vue';
import { labelOf, shotsOf, type Finding } from '../../electron/contract/finding';
import InstrumentPanel from '../shell/InstrumentPanel.vue';
import { state } from '../topside/connection';
import ChangeChip from './ChangeChip.vue';
import EarlierStill from './EarlierStill.vue';
import FindingDetails from './FindingDetails.vue';
import FrameChooser from './FrameChooser.vue';
import PicturePair from './PicturePair.vue';
import { changes } from './selection';
import StillEditor from './StillEditor.vue';
import StillStrip from './StillStrip.vue';
import { TOOLS, type Tool } from './tools';

const { finding } = defineProps<{ finding: Finding }>();

const tool = ref<Tool>('length');
const chosenFile = ref<string>();
const isChoosingFrame = ref(false);
const showsEarlier = ref(true);

const shot = computed(() => {
  const shots = shotsOf(finding);
  return shots.find(({ still }) => still.file === chosenFile.value) ?? shots.at(0);
});
const showsSonar = computed(() => !!finding.sonar && chosenFile.value === finding.sonar.file);
const change = computed(() =>
  changes.value.find((each) => 'now' in each && each.now.number === finding.number),
);
const before = computed(() =>
  change.value && 'before' in change.value ? change.value.before : undefined,
);

function closeFrames(keptFile = shot.value?.still.file): void {
  [isChoosingFrame.value, chosenFile.value] = [false, keptFile];
}
</script>

<template>
  <div class="editor">
    <InstrumentPanel :title="labelOf(finding)" is-untitled>
      <template #tools>
        <h2>{{ labelOf(finding) }}</h2>
        <ChangeChip v-if="change" :status="change.status" />
        <span class="spacer" />
        <template v-if="!isChoosingFrame">
          <button v-if="before" :aria-pressed="showsEarlier" @click="showsEarlier = !showsEarlier">
            Beside the earlier
          </button>
          <span v-if="shot && !showsSonar" class="segments">
            <button
              v-for="(title, name) in TOOLS"
              :key="name"
              :aria-pressed="tool === name"
              @click="tool = name"
            >
              {{ title }}
            </button>
          </span>
        </template>
      </template>
      <FrameChooser v-if="isChoosingFrame" :finding :shot @close="closeFrames" />
      <PicturePair v-else>
        <img
          v-if="showsSonar"
          :src="`${state.filesUrl}stills/${chosenFile}`"
          alt="The sonar picture at that moment, bow up"
        />
        <StillEditor v-else-if="shot" :key="shot.still.file" :number="finding.number" :shot :tool />
        <p v-else class="quiet">This finding has no still. Look for one among the other frames.</p>
        <EarlierStill
          v-if="before && state.inspection.earlier && showsEarlier"
          :earlier="state.inspection.earlier"
          :finding="before"
        />
      </PicturePair>
      <template v-if="!isChoosingFrame" #footer>
        <StillStrip
          :finding
          :model-value="showsSonar ? chosenFile : shot?.still.file"
          @update:model-value="chosenFile = $event"
          @frames="isChoosingFrame = true"
        />
      </template>
    </InstrumentPanel>
    <FindingDetails :finding :shot />
  </div>
</template>

<style scoped>
.editor {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 21.5rem;
  gap: var(--gap);
}

h2 {
  font-size: 1.25rem;
}

img {
  object-fit: contain;
}

p {
  display: grid;
  place-items: center;
}
</style>
