import type { Mark, OpenBench } from '../contract/bench';
import type { SensorMount } from '../contract/conic';
import { wrap } from '../geometry/plane';

/** The fewest known angles that make a check of precision. */
export const MIN_MARKS = 4;

/** Whether the calibration in use is that of the latest drive, and still fits the sensor. */
export function isSaved({ saved, run, mount }: OpenBench): boolean {
  return mount !== null && saved?.calibration.mount.phiRad === run?.estimate?.mount?.phiRad;
}

export function yawOf({ phiRad, thetaRad }: Pick<SensorMount, 'phiRad' | 'thetaRad'>): number {
  return wrap(phiRad + thetaRad);
}

/** The paper's (1), as elevations above the horizon. */
export function visibleBand(coneRad: number, viewRad: number): { lowRad: number; highRad: number } {
  const lowRad = Math.PI / 2 - coneRad;
  return { lowRad, highRad: lowRad + viewRad / 2 };
}

export function rmsErrorRad(marks: readonly Mark[]): number {
  // One degree of freedom went on the zero.
  return Math.sqrt(
    marks.reduce((sum, { errorRad }) => sum + errorRad ** 2, 0) / (marks.length - 1),
  );
}
