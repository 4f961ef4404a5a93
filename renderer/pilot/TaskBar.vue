<script setup lang="ts">
import { computed, onUnmounted, ref, watch } from 'vue';
import { PIPELINE_STAGES, type PipelineStage } from '../../electron/contract/pipeline';
import type { CameraTask } from '../../electron/contract/vision';
import type { PicturePoint } from '../../electron/geometry/projection';
import { pictureTool } from '../instruments/video/picture-tool';
import ChoiceField from '../shell/ChoiceField.vue';
import { order } from '../topside/connection';
import { useDive } from '../topside/streams';

const { camera } = defineProps<{ camera: string }>();

const TRACKERS = [
  ['none', 'No tracker'],
  ['pipeline', 'Track a pipe'],
  ['vessel', 'Track vessels'],
  ['marker', 'Track the marker'],
] as const;
const METHODS = [
  ['default', 'Default'],
  ['paper', 'Paper'],
] as const;
const STAGES = [
  ['picture', 'picture'] as const,
  ...PIPELINE_STAGES.map((stage) => [stage, stage] as const),
];

const dive = useDive();
const task = computed(() => dive.value.taskOf(camera));
const hasZone = computed(() =>
  dive.value.latest.settings?.guardZones?.some((zone) => zone.camera === camera),
);
const drawing = ref<'zone' | 'box'>();

function assign(next: CameraTask | null): void {
  order('dive.task', { camera, task: next });
}

function choose(tracker: (typeof TRACKERS)[number][0]): void {
  if (tracker === 'none') assign(null);
  else assign(tracker === 'marker' ? { tracker } : { tracker, method: 'default' });
}

function show(stage: PipelineStage | 'picture'): void {
  if (task.value?.tracker === 'pipeline')
    assign({ ...task.value, stage: stage === 'picture' ? undefined : stage });
}

function draw(points: readonly PicturePoint[]): void {
  pictureTool.value = {
    camera,
    points,
    put(point, { width, height }) {
      if (drawing.value === 'zone' || points.length === 0) {
        draw([...points, point]);
        return;
      }
      const [{ x, y }] = points;
      const box = {
        x: width * Math.min(x, point.x),
        y: height * Math.min(y, point.y),
        width: width * Math.abs(x - point.x),
        height: height * Math.abs(y - point.y),
      };
      order('dive.adopt', { camera, box });
      drawing.value = undefined;
    },
  };
}

function setZone(corners: readonly PicturePoint[] | null): void {
  order('dive.guard', { camera, corners: corners && [...corners] });
  drawing.value = undefined;
}

watch(drawing, (what) => {
  if (what) draw([]);
  else pictureTool.value = undefined;
});
onUnmounted(() => (pictureTool.value = undefined));
</script>

<template>
  <template v-if="drawing">
    <span class="chip">{{
      drawing === 'zone'
        ? 'Click the corners of the guard zone.'
        : 'Click two opposite corners of the vessel.'
    }}</span>
    <button
      v-if="drawing === 'zone'"
      class="primary"
      :disabled="(pictureTool?.points.length ?? 0) < 3"
      @click="setZone(pictureTool?.points ?? null)"
    >
      Keep zone
    </button>
    <button @click="drawing = undefined">Cancel</button>
  </template>
  <template v-else>
    <ChoiceField
      label="Track"
      is-bare
      :choices="TRACKERS"
      :model-value="task?.tracker ?? 'none'"
      @update:model-value="choose"
    />
    <ChoiceField
      v-if="task && task.tracker !== 'marker'"
      label="Method"
      is-bare
      :choices="METHODS"
      :model-value="task.method"
      @update:model-value="assign({ ...task, method: $event })"
    />
    <ChoiceField
      v-if="task?.tracker === 'pipeline'"
      label="Show"
      is-bare
      :choices="STAGES"
      :model-value="task.stage ?? 'picture'"
      @update:model-value="show"
    />
    <template v-if="task?.tracker === 'vessel'">
      <button @click="drawing = 'box'">Box a vessel</button>
      <button @click="drawing = 'zone'">Draw zone</button>
      <button v-if="hasZone" @click="setZone(null)">No zone</button>
    </template>
  </template>
</template>

<style scoped>
.chip {
  align-self: center;
  background: var(--panel);
}
</style>
