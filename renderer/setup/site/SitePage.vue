<script setup lang="ts">
import { computed, ref, shallowRef, watchEffect } from 'vue';
import { flatWall, siteSchema, usualSurvey, type Site } from '../../../electron/contract/site';
import { areaMiss } from '../../../electron/derived/site-limits';
import { shapeWarnings } from '../../../electron/derived/site-shape';
import { lengthText } from '../../../electron/derived/units';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import { order, state, unit } from '../../topside/connection';
import { copyOf, draftOf } from '../draft';
import SaveBar from '../SaveBar.vue';
import FeatureFields from './FeatureFields.vue';
import FoundationFields from './FoundationFields.vue';
import ImportFields from './ImportFields.vue';
import InspectionPicker from './InspectionPicker.vue';
import ShapeFields from './ShapeFields.vue';
import { faultText } from './site-fault';
import SiteDrawings from './SiteDrawings.vue';
import SiteFields from './SiteFields.vue';
import SurveyFields from './SurveyFields.vue';
import UnderlayFields from './UnderlayFields.vue';

const PARTS = ['Dam', 'Sections', 'Foundation', 'Joints and zones', 'Import'] as const;
const part = ref<(typeof PARTS)[number]>('Dam');

const { draft, isEdited, revert } = draftOf(() => ({
  site: state.inspection.site,
  survey: state.inspection.survey,
}));
const checked = computed(() => draft.value.site && siteSchema.safeParse(draft.value.site));
/** The drawings keep the last sound site while a field is half filled in. */
const drawn = shallowRef<Site>();
watchEffect(() => {
  if (checked.value?.success !== false) drawn.value = checked.value?.data;
});
const warnings = computed(() => {
  if (!checked.value) return [];
  const { data, error } = checked.value;
  if (error) return [faultText(error)];
  const miss = draft.value.survey && areaMiss(data, draft.value.survey.area, unit.value);
  return [...shapeWarnings(data), ...(miss ? [miss.text] : [])];
});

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
    <InspectionPicker class="across" />
    <form class="forms" @submit.prevent="save">
      <InstrumentPanel title="Site">
        <template #tools>
          <span v-if="draft.site" class="segments">
            <button
              v-for="each in PARTS"
              :key="each"
              type="button"
              :aria-pressed="part === each"
              @click="part = each"
            >
              {{ each }}
            </button>
          </span>
        </template>
        <div v-if="draft.site" :key="part" class="stack fill">
          <SiteFields v-if="part === 'Dam'" v-model="draft.site">
            <label v-if="oldLevelM !== undefined" class="field">
              <input v-model="correctsDives" type="checkbox" />
              {{ lengthText(oldLevelM, unit) }} was a mistake: correct the earlier dives that had
              it, too
            </label>
          </SiteFields>
          <ShapeFields v-else-if="part === 'Sections'" v-model="draft.site" />
          <FoundationFields v-else-if="part === 'Foundation'" v-model="draft.site" />
          <FeatureFields v-else-if="part === 'Joints and zones'" v-model="draft.site" />
          <template v-else>
            <ImportFields v-model="draft.site" />
            <UnderlayFields :key="state.inspection.path" />
          </template>
        </div>
        <template #footer>
          <div v-if="isEdited || warnings.length > 0" class="row foot">
            <div class="spacer" role="status" aria-label="Faults of the site">
              <p v-for="text in warnings" :key="text" class="warning">▲ {{ text }}</p>
            </div>
            <SaveBar :is-edited @revert="revert" />
          </div>
        </template>
        <template v-if="!draft.site" #empty>
          <p>
            Describe the dam from its drawings. Without any, start a dive and choose “Flat wall,
            here is station 0”.
          </p>
          <button type="button" class="primary" @click="begin">Describe the dam</button>
        </template>
      </InstrumentPanel>
      <InstrumentPanel v-if="draft.survey" title="Survey">
        <template #tools>
          <span class="spacer" />
          <button
            type="button"
            class="small"
            :disabled="state.coverage.length === 0"
            @click="order('inspection.clearCoverage', {})"
          >
            Forget what has been seen
          </button>
        </template>
        <div class="stack"><SurveyFields v-model="draft.survey" /></div>
      </InstrumentPanel>
    </form>
    <SiteDrawings v-if="drawn" :site="drawn" :area="draft.survey?.area" />
  </div>
</template>

<style scoped>
.page,
.forms {
  display: grid;
  gap: 0.4rem;
}

.page {
  grid-template: auto minmax(0, 1fr) / minmax(0, 11fr) minmax(0, 9fr);
}

.across {
  grid-column: 1 / -1;
}

.forms {
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
}

.foot {
  padding: 0.3rem 0.4rem 0.3rem 0.7rem;
  border-top: 1px solid var(--line);
}
</style>
