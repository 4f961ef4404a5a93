import type { WallFix } from '../contract/estimates';
import { clamp, radians } from '../geometry/plane';

export interface FaceLean {
  readonly leanRad: number;
  readonly leanSigmaRad: number;
}

const DRAWN_SIGMA_RAD = radians(1);
/** A sensor must differ from the drawings by at least twice this to overrule them. */
const LEAST_SIGMA_RAD = radians(2);
/** A sonar works out the distance of a wall that leans by more than this from its lean. */
const STEEP_RAD = radians(20);

/** The lean on the drawings, giving way to a measured one as that grows sure that they are wrong. */
export function leanOf(drawnRad: number, measured?: Partial<FaceLean>): FaceLean {
  const { leanRad = drawnRad, leanSigmaRad = 0 } = measured ?? {};
  const sigmas = Math.abs(leanRad - drawnRad) / Math.max(LEAST_SIGMA_RAD, leanSigmaRad);
  const share = clamp(sigmas - 2, 0, 1);
  return {
    leanRad: drawnRad + share * (leanRad - drawnRad),
    leanSigmaRad: Math.max(DRAWN_SIGMA_RAD, share * leanSigmaRad),
  };
}

/** The sonar's distance, for the lean that the face is now taken to have. */
export function distanceAtLean({ distanceM, leanRad = 0 }: WallFix, takenRad: number): number {
  return Math.abs(leanRad) < STEEP_RAD
    ? distanceM
    : (distanceM * Math.cos(takenRad)) / Math.cos(leanRad);
}
