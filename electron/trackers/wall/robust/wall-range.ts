import type { Wall } from '../../../contract/estimates';
import { radians, wrap } from '../../../geometry/plane';

/** Where a beam meets a wall, and how that changes with the wall. */
export interface WallRange {
  readonly rangeM: number;
  /** The angle between the beam and the wall's normal where they meet, from 0 up. */
  readonly incidenceRad: number;
  readonly byDistance: number;
  readonly byAngle: number;
  readonly byCurvature: number;
  /** The second derivative by angle, as for a flat wall. */
  readonly bend: number;
}

/** Beyond this a beam only grazes the wall. */
const MIN_INCIDENCE_COS = Math.cos(radians(80));

/**
 * The wall is a circle of curvature k, at distance d. A beam at angle i to the perpendicular meets
 * it where k r^2 / 2 - (1 + k d) cos(i) r + d + k d^2 / 2 = 0, which holds for a flat wall too.
 */
export function rangeToWall(wall: Wall, bearingRad: number): WallRange | undefined {
  const { distanceM: d, curvaturePerM: k } = wall;
  const offRad = wrap(bearingRad - wall.angleRad);
  const [cos, sin] = [Math.cos(offRad), Math.sin(offRad)];
  const b = (1 + k * d) * cos;
  const c = d + (k * d * d) / 2;
  // The root of the discriminant is also the cosine of the incidence.
  const root = Math.sqrt(b * b - 2 * k * c);
  if (!(d > 0 && b > 0 && root >= MIN_INCIDENCE_COS)) return undefined;

  const r = (2 * c) / (b + root);
  return {
    rangeM: r,
    incidenceRad: Math.acos(Math.min(1, root)),
    byDistance: (1 + k * d - k * cos * r) / root,
    byAngle: (-(1 + k * d) * sin * r) / root,
    byCurvature: ((r * r) / 2 - d * cos * r + (d * d) / 2) / root,
    bend: r * (2 / (root * root) - 1),
  };
}

/** How far from flat a wall may be. From far off, only a gentle curve can still pass for a wall. */
export function curvatureSigmaPerM(distanceM: number): number {
  return Math.min(1 / 60, 0.15 / distanceM);
}
