<script setup lang="ts">
import { computed, ref } from 'vue';
import { flatWall, siteSchema, usualSurvey } from '../../../electron/contract/site';
import { lengthText } from '../../../electron/derived/units';
import { Face } from '../../../electron/geometry/face';
import FaceDrawing from '../../instruments/face/FaceDrawing.vue';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import { order, state, unit } from '../../topside/connection';
import { copyOf, draftOf } from '../draft';
import SaveBar from '../SaveBar.vue';
import FeatureFields from './FeatureFields.vue';
import InspectionPicker from './InspectionPicker.vue';
import SiteFields from './SiteFields.vue';
import SurveyFields from './SurveyFields.vue';

const { draft, isEdited, revert } = draftOf(() => ({
  site: state.inspection.site,
  survey: state.inspection.survey,
}));
const checked = computed(() => siteSchema.safeParse(draft.value.site).data);

const oldLevelM = computed(() => {
  const levelM = state.inspection.site?.poolLevelM;
  return levelM === draft.value.site?.poolLevelM ? undefined : levelM;
});
const correctsDives = ref(false);

function save(): void {
  const reach = oldLevelM.value === undefined ? {} : { correctsDives: correctsDives.value };
  order('inspection.describe', { ...copyOf(draft.value), ...reach });
  correctsDives.value = false;
}

function begin(): void {
  const site = { ...flatWall(0), name: 'New dam', startStationM: 0, stretches: [{ lengthM: 50 }] };
  draft.value = {
    site,
    survey: usualSurvey({ fromStationM: 0, toStationM: 20, lowM: -6, highM: 0 }),
  };
}
</script>

<template>
  <div class="page">
    <InspectionPicker />
    <form class="forms" @submit.prevent="save">
      <InstrumentPanel title="Site">
        <template #tools>
          <span class="spacer" />
          <SaveBar :is-edited @revert="revert" />
        </template>
        <div v-if="draft.site" class="stack fill">
          <SiteFields v-model="draft.site">
            <label v-if="oldLevelM !== undefined" class="field">
              <input v-model="correctsDives" type="checkbox" />
              {{ lengthText(oldLevelM, unit) }} was a mistake: correct the earlier dives that had
              it, too
            </label>
          </SiteFields>
          <FeatureFields v-model="draft.site" />
        </div>
        <template v-if="!draft.site" #empty>
          <p>
            Describe the dam from its drawings. Without any, start a dive and choose “Flat wall,
            here is station 0”.
          </p>
          <button type="button" class="primary" @click="begin">Describe the dam</button>
        </template>
      </InstrumentPanel>
      <InstrumentPanel v-if="draft.survey" title="Survey">
        <div class="stack fill">
          <SurveyFields v-model="draft.survey" />
          <p>
            <button
              type="button"
              :disabled="state.coverage.length === 0"
              @click="order('inspection.clearCoverage', {})"
            >
              Forget what has been seen
            </button>
          </p>
          <div class="preview">
            <FaceDrawing
              v-if="checked"
              :site="checked"
              :shown="new Face(checked).extent"
              :area="draft.survey.area"
              :coverage="state.coverage"
            />
          </div>
        </div>
      </InstrumentPanel>
    </form>
  </div>
</template>

<style scoped>
.page,
.forms {
  display: grid;
  gap: 0.4rem;
}

.page {
  grid-template-rows: auto minmax(0, 1fr);
}

.forms {
  grid-template: minmax(0, 1fr) / minmax(0, 4fr) minmax(0, 3fr);
}

.preview {
  position: relative;
  flex: 1;
  min-height: 14rem;
}
</style>
