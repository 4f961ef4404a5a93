import type { SonarBeam } from '../../../../native-bridge/readings';
import { RING_DOWN_M } from '../options';

/** The paper drops about ten bins at each end. Ring-down lasts a time, so the near end is a distance. */
const NEAR_BLANK_M = 2 * RING_DOWN_M;
const FAR_BLANK_BINS = 10;

/** Section III-A: the range of a beam's strongest bin. */
export function strongestRangeM({ bins, rangeM }: SonarBeam): number | undefined {
  const binM = rangeM / bins.length;
  let strongest = 0;
  let foundM: number | undefined;
  for (let i = Math.ceil(NEAR_BLANK_M / binM); i < bins.length - FAR_BLANK_BINS; i++) {
    if (bins[i] > strongest) [strongest, foundM] = [bins[i], (i + 0.5) * binM];
  }
  return foundM;
}
