<script setup lang="ts">
import { computed, reactive, ref, shallowRef } from 'vue';
import {
  METRES_A_UNIT,
  type DrawingUnit,
  type DrawnElevation,
} from '../../../electron/contract/drawing';
import type { Site } from '../../../electron/contract/site';
import {
  importFace,
  likelyLayers,
  withFace,
  type ImportedFace,
} from '../../../electron/derived/site-import';
import { lengthText } from '../../../electron/derived/units';
import ChoiceField from '../../shell/ChoiceField.vue';
import FileButton from '../../shell/FileButton.vue';
import LengthField from '../../shell/LengthField.vue';
import StationField from '../../shell/StationField.vue';
import { ask, showRefusal, unit } from '../../topside/connection';
import { uploadFile } from '../../topside/upload';

/** Layers are by their place in the drawing's list. */
interface Form {
  unit: DrawingUnit | '';
  outline: number;
  joints: number;
  isReversed: boolean;
  firstStationM?: number;
  topM?: number;
}

const site = defineModel<Site>({ required: true });

const NONE = -1;
const UNITS = [
  ['', 'choose…'] as const,
  ...(Object.keys(METRES_A_UNIT) as DrawingUnit[]).map((each) => [each, each] as const),
];
const drawn = shallowRef<DrawnElevation & { name: string }>();
const isReading = ref(false);
const poolLevelM = ref<number>();
const choices = reactive<Form>({
  unit: '',
  outline: 0,
  joints: NONE,
  isReversed: false,
});
const layers = computed(() => drawn.value?.layers.map(({ name }, i) => [i, name] as const) ?? []);

async function read([file]: File[]): Promise<void> {
  isReading.value = true;
  try {
    const result = await ask('inspection.readElevation', { upload: await uploadFile(file) });
    const { outline, joints } = likelyLayers(result.layers);
    choices.unit = result.unit ?? '';
    choices.outline = result.layers.indexOf(outline);
    choices.joints = joints ? result.layers.indexOf(joints) : NONE;
    drawn.value = { ...result, name: file.name };
  } catch (error) {
    showRefusal(error);
  } finally {
    isReading.value = false;
  }
}

/** The face that the choices give, or why they give none. */
const outcome = computed((): { face?: ImportedFace; text: string } => {
  if (!drawn.value || choices.unit === '')
    return { text: 'The file does not say what unit it is drawn in.' };
  const { layers: all } = drawn.value;
  try {
    const joints = choices.joints === NONE ? undefined : all[choices.joints];
    const face = importFace({
      ...choices,
      unit: choices.unit,
      outline: all[choices.outline],
      joints,
    });
    const [length, start, toe, crest] = [
      face.lengthM,
      face.startStationM,
      face.toeM,
      face.crestM,
    ].map((metres) => lengthText(metres, unit.value, 1));
    const counts = `Joints: ${face.joints?.length ?? 'as they are'}.`;
    const ignored =
      face.ignoredLines > 0
        ? ` Lines left out, as not upright or not on the face: ${face.ignoredLines}.`
        : '';
    return {
      face,
      text: `${length} long from station ${start}, with its toe at ${toe} and its crest at ${crest}. ${counts}${ignored}`,
    };
  } catch (error) {
    return { text: (error as Error).message };
  }
});
const needsLevel = computed(() => {
  const [{ face }, levelM] = [outcome.value, site.value.poolLevelM];
  return !!face && (levelM <= face.toeM || levelM > face.crestM);
});

function use(face: ImportedFace): void {
  const levelM = needsLevel.value ? poolLevelM.value : undefined;
  site.value = { ...withFace(site.value, face), poolLevelM: levelM ?? site.value.poolLevelM };
  drawn.value = undefined;
}
</script>

<template>
  <h3 class="caption">Outline and joints</h3>
  <p class="row">
    <FileButton label="Import DXF or CSV…" :is-disabled="isReading" @chosen="read" />
    <span class="quiet clipped">{{
      isReading ? 'Reading…' : (drawn?.name ?? 'An elevation, or a table of station and elevation')
    }}</span>
  </p>
  <div v-if="drawn" class="card">
    <div class="fields">
      <ChoiceField v-model="choices.unit" label="Drawn in" :choices="UNITS" />
      <ChoiceField v-model="choices.outline" label="Outline layer" :choices="layers" />
      <ChoiceField
        v-model="choices.joints"
        label="Joints layer"
        :choices="[[NONE, 'none'], ...layers]"
      />
      <span />
      <StationField
        v-model="choices.firstStationM"
        label="Starts at station"
        :site
        placeholder="as drawn"
      />
      <LengthField v-model="choices.topM" label="Top at elevation" placeholder="as drawn" />
      <label class="field beside double"
        ><input v-model="choices.isReversed" type="checkbox" /> Stations rise to the drawing’s
        left</label
      >
    </div>
    <p role="status" aria-label="Imported face" :class="{ warning: !outcome.face }">
      {{ outcome.text }}
    </p>
    <p class="row wrapping">
      <LengthField v-if="needsLevel" v-model="poolLevelM" label="Pool level on this face" />
      <button
        type="button"
        :disabled="!outcome.face || (needsLevel && poolLevelM === undefined)"
        @click="outcome.face && use(outcome.face)"
      >
        Use this outline
      </button>
      <button type="button" @click="drawn = undefined">Cancel</button>
    </p>
  </div>
</template>
