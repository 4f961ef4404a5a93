<script setup lang="ts">
import { computed, nextTick, ref, shallowRef, watchEffect } from 'vue';
import { siteSchema, type Site } from '../../../electron/contract/site';
import { shapeWarnings } from '../../../electron/derived/site-shape';
import { lengthText } from '../../../electron/derived/units';
import InstrumentPanel from '../../shell/InstrumentPanel.vue';
import { ask, order, showRefusal, state, unit } from '../../topside/connection';
import { copyOf } from '../draft';
import SaveBar from '../SaveBar.vue';
import { siteDraft, sitePart as part } from './draft';
import { firstFault, levelFaults, SITE_PARTS } from './faults';
import FeatureFields from './FeatureFields.vue';
import FoundationFields from './FoundationFields.vue';
import ImportFields from './ImportFields.vue';
import ShapeFields from './ShapeFields.vue';
import SiteDrawings from './SiteDrawings.vue';
import SiteFields from './SiteFields.vue';
import SurveyFields from './SurveyFields.vue';
import UnderlayFields from './UnderlayFields.vue';
import { usualDam } from './usual';

const { draft, isEdited, revert } = siteDraft;
const checked = computed(() => draft.value.site && siteSchema.safeParse(draft.value.site));
/** The drawings keep the last sound site while a field is half filled in. */
const drawn = shallowRef<Site>();
watchEffect(() => {
  if (checked.value?.success !== false) drawn.value = checked.value?.data;
});
const fault = computed(() => {
  const { toeM, poolLevelM } = draft.value.site ? levelFaults(draft.value.site, unit.value) : {};
  // These two are explained beside their fields.
  if (toeM ?? poolLevelM) return { part: 'Dam' as const, text: undefined };
  return checked.value?.error && firstFault(checked.value.error, unit.value);
});
const warnings = computed(() =>
  checked.value?.data ? shapeWarnings(checked.value.data) : [fault.value?.text ?? []].flat(),
);

const oldLevelM = computed(() => {
  const levelM = state.inspection.site?.poolLevelM;
  return levelM === draft.value.site?.poolLevelM ? undefined : levelM;
});
const correctsDives = ref(false);

async function save({ target }: Event): Promise<void> {
  if (fault.value) part.value = fault.value.part;
  // Enter may have changed a field that another one's fault depends on.
  await nextTick();
  if (!(target as HTMLFormElement).reportValidity() || fault.value || !isEdited.value) return;
  const reach = oldLevelM.value === undefined ? {} : { correctsDives: correctsDives.value };
  correctsDives.value = false;
  await ask('inspection.describe', { ...copyOf(draft.value), ...reach }).then(revert, showRefusal);
}
</script>

<template>
  <InstrumentPanel v-if="!draft.site" title="Site">
    <template #empty>
      <h2 class="headline">{{ state.inspection.name }} has no site yet</h2>
      <p>
        Describe the dam from its drawings. Without any, start a dive and choose “Flat wall, here is
        station 0”.
      </p>
      <button class="primary large" @click="draft = usualDam(unit)">Describe the dam</button>
    </template>
  </InstrumentPanel>
  <div v-else class="page">
    <form class="forms" @submit.prevent="save">
      <InstrumentPanel title="Site" is-untitled>
        <template #tools>
          <h2 class="unseen">Site</h2>
          <span class="tabs">
            <button
              v-for="each in SITE_PARTS"
              :key="each"
              type="button"
              :aria-pressed="part === each"
              @click="part = each"
            >
              {{ each }}
            </button>
          </span>
        </template>
        <div :key="part" class="stack fill">
          <SiteFields v-if="part === 'Dam'" v-model="draft.site">
            <p v-if="oldLevelM !== undefined">
              <label class="field">
                <input v-model="correctsDives" type="checkbox" />
                {{ lengthText(oldLevelM, unit) }} was a mistake: correct the earlier dives that had
                it, too
              </label>
            </p>
          </SiteFields>
          <ShapeFields v-else-if="part === 'Sections'" v-model="draft.site" />
          <FoundationFields v-else-if="part === 'Foundation'" v-model="draft.site" />
          <FeatureFields v-else-if="part === 'Joints and zones'" v-model="draft.site" />
          <template v-else>
            <ImportFields v-model="draft.site" />
            <UnderlayFields :key="state.inspection.path" />
          </template>
        </div>
      </InstrumentPanel>
      <InstrumentPanel v-if="draft.survey" title="Survey">
        <template #tools>
          <span class="spacer" />
          <button
            v-if="state.coverage.length > 0"
            type="button"
            class="small"
            @click="order('inspection.clearCoverage', {})"
          >
            Forget what has been seen
          </button>
        </template>
        <div class="stack"><SurveyFields v-model="draft.survey" :site="drawn" /></div>
      </InstrumentPanel>
      <div class="row foot surface">
        <div class="spacer" role="status" aria-label="Faults of the site">
          <p v-for="text in warnings" :key="text" class="warning">▲ {{ text }}</p>
          <p v-if="warnings.length === 0" class="quiet clipped" :title="state.inspection.path">
            For {{ state.inspection.name }}
          </p>
        </div>
        <SaveBar :is-edited @revert="revert" />
      </div>
    </form>
    <SiteDrawings v-if="drawn" :site="drawn" :area="draft.survey?.area" />
  </div>
</template>

<style scoped>
.page,
.forms {
  display: grid;
  gap: var(--gap);
}

.page {
  grid-template: minmax(0, 1fr) / minmax(0, 54rem) minmax(0, 1fr);
}

.forms {
  --columns: 4;
  --column: 0px;

  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
}

.foot {
  padding: 0.3rem 0.4rem 0.3rem 0.7rem;
}

.foot > .spacer {
  min-width: 0;
}

.headline {
  color: var(--text);
}
</style>
