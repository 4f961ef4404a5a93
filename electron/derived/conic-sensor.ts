import type { Mark } from '../contract/bench';
import type { SensorMount } from '../contract/conic';
import { wrap } from '../geometry/plane';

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
