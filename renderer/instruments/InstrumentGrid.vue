<script setup lang="ts">
import { useDive } from '../topside/streams';
import FacePanel from './face/FacePanel.vue';
import ReadoutPanel from './readouts/ReadoutPanel.vue';
import ScenePanel from './scene/ScenePanel.vue';
import SonarPanel from './sonar/SonarPanel.vue';
import StripPanel from './strip/StripPanel.vue';
import VideoPanel from './video/VideoPanel.vue';

const dive = useDive();
</script>

<template>
  <div class="grid" :class="{ blind: dive.cameras.length === 0 }">
    <div class="pictures">
      <VideoPanel v-if="dive.cameras.length > 0" v-slot="{ camera }"
        ><slot name="camera-controls" :camera
      /></VideoPanel>
      <SonarPanel><slot name="sonar-controls" /></SonarPanel>
    </div>
    <div class="figures">
      <ReadoutPanel />
      <FacePanel v-if="dive.cameras.length > 0" />
      <ScenePanel />
      <StripPanel />
    </div>
  </div>
</template>

<style scoped>
.grid,
.grid > div {
  display: grid;
  gap: 0.4rem;
  min-width: 0;
  min-height: 0;
}

.grid {
  grid-template: minmax(0, 1fr) 16.5rem / minmax(0, 1fr);
}

.pictures {
  grid-template: minmax(0, 1fr) / minmax(0, 4fr) minmax(0, 3fr);
}

.figures {
  grid-template: minmax(0, 1fr) / 21.5rem minmax(0, 7fr) minmax(0, 5fr) minmax(0, 5fr);
}

/* Without a camera the sonar takes the whole height. */
.blind {
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 28rem;
}

.blind .pictures {
  grid-template-columns: minmax(0, 1fr);
}

.blind .figures {
  grid-template: auto minmax(0, 1fr) minmax(0, 1fr) / minmax(0, 1fr);
}
</style>
