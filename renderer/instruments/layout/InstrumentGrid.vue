<script setup lang="ts">
import { computed, type Component } from 'vue';
import { useDive, useStreamName } from '../../topside/streams';
import FacePanel from '../face/FacePanel.vue';
import HeadUpDisplay from '../hud/HeadUpDisplay.vue';
import NetworkPanel from '../network/NetworkPanel.vue';
import ScenePanel from '../scene/ScenePanel.vue';
import SonarPanel from '../sonar/SonarPanel.vue';
import StripPanel from '../strip/StripPanel.vue';
import VideoPanel from '../video/VideoPanel.vue';
import { MOST_OPEN, placeIn, withFoldToggled, withFullToggled, withMain } from './layout';
import { panelsOf, type Panel } from './panels';
import PanelTile from './PanelTile.vue';
import { useLayout } from './use-layout';

/** Each of a screen's own panels fills the slot of its id. The first takes the last open place. */
const { extras = [] } = defineProps<{ extras?: readonly Panel[] }>();

const PANELS: Partial<Record<string, Component>> = {
  face: FacePanel,
  network: NetworkPanel,
  pose: ScenePanel,
  history: StripPanel,
};

const [dive, stream] = [useDive(), useStreamName()];
const settings = computed(() => dive.value.latest.settings);
const own = computed(() => panelsOf(settings.value));
const panels = computed(() => own.value.panels.toSpliced(MOST_OPEN, 0, ...extras));
const layout = useLayout(
  computed(() => `${stream} ${own.value.work}`),
  computed(() => panels.value.map(({ id }) => id)),
);

const beside = computed(() => (layout.value.isFull ? [] : layout.value.order.slice(1)));
const rows = computed(() =>
  beside.value.map((id) => (layout.value.open.includes(id) ? 'minmax(0, 1fr)' : 'auto')).join(' '),
);
const isMain = (id: string): boolean => id === layout.value.order[0];
/** The head-up display lies over what the vehicle itself sees, and round anything else. */
const onBoard = computed(() => {
  const camera = panels.value.find(({ id }) => isMain(id))?.camera;
  return camera?.isAshore ? undefined : camera;
});
</script>

<template>
  <div
    class="grid"
    :class="{ alone: beside.length === 0 }"
    :style="{ gridTemplateRows: `${rows} ${layout.open.length && beside.length ? '' : '1fr'}` }"
  >
    <!-- A panel is moved by its style alone, so that its decoder and its drawing go on. -->
    <PanelTile
      v-for="panel in panels"
      :key="panel.id"
      :class="isMain(panel.id) && ['first', onBoard ? 'under' : 'between']"
      :style="isMain(panel.id) ? undefined : { gridArea: `${beside.indexOf(panel.id) + 1} / 2` }"
      :panel
      :place="placeIn(layout, panel.id)"
      @enlarge="layout = withMain(layout, panel.id)"
      @fold="layout = withFoldToggled(layout, panel.id)"
      @full="layout = withFullToggled(layout, panel.id)"
    >
      <VideoPanel v-if="panel.camera" :camera="panel.title" :is-main="isMain(panel.id)">
        <slot name="camera-controls" :camera="panel.title" />
      </VideoPanel>
      <SonarPanel v-else-if="panel.id === 'sonar'" :is-main="isMain(panel.id)">
        <slot name="sonar-controls" :is-main="isMain(panel.id)" />
      </SonarPanel>
      <slot v-else :name="panel.id"><component :is="PANELS[panel.id]" /></slot>
    </PanelTile>
    <HeadUpDisplay class="first" :camera="onBoard" :has-wall="own.work !== 'pipe'">
      <slot name="cues" />
    </HeadUpDisplay>
  </div>
  <div v-if="$slots.dock" v-show="!layout.isFull"><slot name="dock" /></div>
</template>

<style scoped>
.grid {
  --head: 3.5rem;
  --foot: 5.5rem;
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr) var(--side);
  gap: var(--gap);
  min-height: 0;
}

.alone {
  grid-template-columns: minmax(0, 1fr);
}

.first {
  grid-area: 1 / 1 / -1;
}

.under {
  /* A camera's tools keep clear of the compass ribbon. */
  --tools-width: 29%;
  --hud-head: var(--head);
  --hud-foot: var(--foot);
}

.between {
  --tools-width: 75%;
  margin-block: calc(var(--head) + var(--gap)) calc(var(--foot) + var(--gap));
}
</style>
