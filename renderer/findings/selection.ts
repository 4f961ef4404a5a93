import { computed, ref, watch } from 'vue';
import { labelOf, type Finding } from '../../electron/contract/finding';
import { spotOf } from '../../electron/contract/place';
import { EMPTY_REPORT } from '../../electron/contract/report';
import type { Spot } from '../../electron/contract/site';
import { compareFindings, type Change } from '../../electron/derived/change';
import { placeOf } from '../../electron/derived/finding-place';
import { gradeColour } from '../../electron/derived/grades';
import { Coverage } from '../../electron/geometry/coverage';
import { screen } from '../shell/screens';
import { ask, showRefusal, state } from '../topside/connection';
import { NO_FILTER, type Order } from './listing';

export const chosenNumber = ref<number>();
/** Of the earlier inspection, and matched by none of this one's. */
const earlierNumber = ref<number>();
/** What is shown while no finding is chosen. */
export const overviewPage = ref<'Face' | 'Dives'>('Face');
export const chosen = computed(() =>
  state.findings.find(({ number }) => number === chosenNumber.value),
);

export const chosenEarlier = computed(() =>
  state.inspection.earlier?.findings.find(({ number }) => number === earlierNumber.value),
);
/** They outlive the screen, so that a look at the replay does not lose them. */
export const listFilter = ref({ ...NO_FILTER });
export const listOrder = ref<Order>('number');
watch(
  () => state.inspection.name,
  () => {
    [chosenNumber.value, earlierNumber.value] = [undefined, undefined];
    listFilter.value = { ...NO_FILTER };
  },
);

export const grades = computed(() => (state.inspection.report ?? EMPTY_REPORT).grades);

export interface Pin extends Spot {
  readonly label: string;
  readonly number: number;
  readonly colour: string;
}

export function pinsOf(findings: readonly Finding[]): Pin[] {
  return findings.flatMap((finding) => {
    const spot = spotOf(placeOf(finding));
    const colour = gradeColour(grades.value, finding.grade);
    return spot ? [{ ...spot, label: labelOf(finding), number: finding.number, colour }] : [];
  });
}

export const pins = computed(() => pinsOf(state.findings));
export const earlierPins = computed(() => pinsOf(state.inspection.earlier?.findings ?? []));

export const changes = computed((): Change[] => {
  const { earlier } = state.inspection;
  return earlier ? compareFindings(state.findings, earlier, new Coverage(state.coverage)) : [];
});

export function openOverview(page: typeof overviewPage.value): void {
  [chosenNumber.value, earlierNumber.value, overviewPage.value] = [undefined, undefined, page];
  screen.value = 'Findings';
}

export function openFinding(number: number): void {
  [chosenNumber.value, earlierNumber.value] = [number, undefined];
  screen.value = 'Findings';
}

/** Beside today's finding of the same defect, or else beside today's mosaic. */
export function openEarlier(number: number): void {
  const match = changes.value.find(
    (change) => 'before' in change && change.before.number === number,
  );
  [chosenNumber.value, earlierNumber.value] =
    match && 'now' in match ? [match.now.number, undefined] : [undefined, number];
  screen.value = 'Findings';
}

/** Shows a moment of one of the inspection's recordings, paused. */
export function goToMoment({ recording: file, timeS }: Pick<Finding, 'recording' | 'timeS'>): void {
  const { replay, inspection } = state;
  const isOpen =
    replay.kind === 'recording' && replay.name === file && replay.inspection === inspection.name;
  (isOpen ? Promise.resolve() : ask('review.openRecording', { inspection: inspection.name, file }))
    .then(() => ask('review.play', { isPaused: true }))
    .then(() => ask('review.seek', { timeS: timeS + 1e-3 }))
    .then(() => (screen.value = 'Review'))
    .catch(showRefusal);
}
