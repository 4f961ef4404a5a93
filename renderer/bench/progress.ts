import { ref } from 'vue';
import type { OpenBench } from '../../electron/contract/bench';
import { isSaved, MIN_MARKS, rmsErrorRad } from '../../electron/derived/conic-sensor';
import { PAPER_PRECISION_RAD, type Spot } from '../../electron/contract/conic';

export const STEPS = ['Geometry', 'Defocus', 'Colours', 'Precision', 'Drive', 'Save'] as const;
export type StepName = (typeof STEPS)[number];

/** It outlives the screen, so that a visit to Set-up does not lose the place. */
export const step = ref<StepName>('Geometry');
/** What the next light to be taught is called. Left empty, it is named for its colour. */
export const lightName = ref('');

/** A light that gives a sound bearing: not burnt out, large enough to average, and still bright. */
export const FOCUS = { maxSaturation: 0.02, minDiameterPx: 12, minContrast: 70 } as const;

export interface Cue {
  readonly text: string;
  readonly tone: 'good' | 'warning' | 'quiet';
}

/** The light that the bench works with, or before any is taught, the strongest. */
export function chosenSpot({ sighting, sensor }: OpenBench): Spot | undefined {
  const name = sensor.lights.at(0)?.name;
  return sighting?.spots.find(({ light }) => name === undefined || light === name);
}

export function focusCue(spot: Spot | undefined): Cue {
  const warning = (text: string): Cue => ({ text, tone: 'warning' });
  if (!spot)
    return warning('No coloured light is seen. Bring one into view, or defocus a white one.');
  if (spot.saturation > FOCUS.maxSaturation) return warning('Burnt out to white. Defocus more.');
  if (spot.contrast < FOCUS.minContrast) return warning('Too faint. Defocus less.');
  if (spot.diameterPx < FOCUS.minDiameterPx) return warning('Too small. Defocus more.');
  return { text: 'The lens is right. Leave it there.', tone: 'good' };
}

export function isDone(name: StepName, bench: OpenBench): boolean {
  const { sensor, marks } = bench;
  switch (name) {
    case 'Geometry':
      return sensor.mirror !== null && sensor.isMirrored !== null;
    case 'Defocus':
      return focusCue(chosenSpot(bench)).tone === 'good';
    case 'Colours':
      return sensor.lights.length > 0;
    case 'Precision':
      return marks.length >= MIN_MARKS && rmsErrorRad(marks) <= PAPER_PRECISION_RAD;
    case 'Drive':
      return bench.obstacle === null;
    case 'Save':
      return isSaved(bench);
  }
}
