import { ref } from 'vue';
import { state } from '../../topside/connection';
import { draftOf } from '../draft';
import type { SitePart } from './faults';

export const siteDraft = draftOf(
  () => ({ site: state.inspection.site, survey: state.inspection.survey }),
  () => state.inspection.path,
);
export const sitePart = ref<SitePart>('Dam');
