import { computed, ref } from 'vue';
import { labelOf, type Finding } from '../../electron/contract/finding';
import { spotOf } from '../../electron/contract/place';
import type { Spot } from '../../electron/contract/site';
import { compareFindings, type Change } from '../../electron/derived/change';
import { placeOf } from '../../electron/derived/finding-place';
import { Coverage } from '../../electron/geometry/coverage';
import { screen } from '../shell/screens';
import { ask, showRefusal, state } from '../topside/connection';

export const chosenNumber = ref<number>();
/** What is shown while no finding is chosen. */
export const overviewPage = ref<'Face' | 'Dives'>('Face');
export const chosen = computed(() =>
  state.findings.find(({ number }) => number === chosenNumber.value),
);

export interface Pin extends Spot {
  readonly label: string;
  readonly number: number;
}

export function pinsOf(findings: readonly Finding[]): Pin[] {
  return findings.flatMap((finding) => {
    const spot = spotOf(placeOf(finding));
    return spot ? [{ ...spot, label: labelOf(finding), number: finding.number }] : [];
  });
}

export const pins = computed(() => pinsOf(state.findings));

export const changes = computed((): Change[] => {
  const { earlier } = state.inspection;
  return earlier ? compareFindings(state.findings, earlier, new Coverage(state.coverage)) : [];
});

export function openOverview(page: typeof overviewPage.value): void {
  [chosenNumber.value, overviewPage.value] = [undefined, page];
  screen.value = 'Findings';
}

export function openFinding(number: number): void {
  chosenNumber.value = number;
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
