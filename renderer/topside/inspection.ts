import { computed, type ComputedRef } from 'vue';
import type { Area, Site } from '../../electron/contract/site';
import type { CoverageRows } from '../../electron/geometry/coverage';
import { state } from './connection';
import { useDive, useStreamName } from './streams';

const NOTHING: CoverageRows = [];

/** The inspection that a stage's dive belongs to. A recording from elsewhere brings only its site. */
export function useInspection(): {
  isOwn: ComputedRef<boolean>;
  site: ComputedRef<Site | undefined>;
  area: ComputedRef<Area | undefined>;
  coverage: ComputedRef<CoverageRows>;
} {
  const [dive, stage] = [useDive(), useStreamName()];
  const isOwn = computed(() => {
    const { replay, inspection } = state;
    return (
      stage === 'live' || (replay.kind === 'recording' && replay.inspection === inspection.name)
    );
  });
  return {
    isOwn,
    site: computed(() => (isOwn.value ? state.inspection.site : dive.value.latest.settings?.site)),
    area: computed(() => (isOwn.value ? state.inspection.survey?.area : undefined)),
    coverage: computed(() => (isOwn.value ? state.coverage : NOTHING)),
  };
}
