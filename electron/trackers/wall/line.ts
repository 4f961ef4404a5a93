import { radians, separation, wrap, type Pose } from '../../geometry/plane';

/** The points with x cos(angle) + y sin(angle) = distance: the paper's (rho, theta). */
export interface Line {
  readonly distanceM: number;
  readonly angleRad: number;
}

/** The same line, seen from a pose given in the line's own frame. */
export function lineFrom(pose: Pose, { distanceM, angleRad }: Line): Line {
  return {
    distanceM: distanceM - pose.xM * Math.cos(angleRad) - pose.yM * Math.sin(angleRad),
    angleRad: wrap(angleRad - pose.headingRad),
  };
}

/** Loosely: near enough in angle to be two guesses at one wall, or a wall and its multiple. */
export function isParallel(a: Line, b: Line): boolean {
  return separation(a.angleRad, b.angleRad) < radians(35);
}
