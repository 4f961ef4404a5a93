import type { BodyPoint } from '../../native-bridge/readings';
import type { WallFix } from '../contract/estimates';
import { radians } from '../geometry/plane';
import { cross, dot, minus, scaled, unit, type Vector3 } from '../geometry/space';

export const DVL_BEAMS = 4;
/** From further off, the beams take in too much of a curved face. */
const MAX_DISTANCE_M = 8;
/** The fourth point must lie this near the plane of the other three, or one has met a pier. */
const FLAT_M = 0.1;
const MAX_LEAN_RAD = radians(62);
const SIGMA = { distanceM: 0.015, shareOfDistance: 0.005, angleRad: radians(1.5) } as const;

/** The wall that all four beams of a DVL meet, from the vehicle's centre. Points are in level axes. */
export function wallByDvl(points: readonly BodyPoint[]): Required<WallFix> | undefined {
  if (points.length !== DVL_BEAMS) return undefined;
  const [a, b, c, d] = points.map((point): Vector3 => [
    point.forwardM,
    point.starboardM,
    point.downM,
  ]);
  const either = unit(cross(minus(c, a), minus(d, b)));
  const normal = scaled(either, Math.sign(dot(either, a)));
  const [oneM, otherM] = [dot(normal, a), dot(normal, b)];
  const [distanceM, leanRad] = [(oneM + otherM) / 2, Math.asin(normal[2])];
  const isWall =
    Math.abs(oneM - otherM) < FLAT_M / 2 &&
    Math.abs(leanRad) < MAX_LEAN_RAD &&
    distanceM < MAX_DISTANCE_M;
  if (!isWall) return undefined;
  return {
    distanceM,
    distanceSigmaM: SIGMA.distanceM + SIGMA.shareOfDistance * distanceM,
    angleRad: Math.atan2(normal[1], normal[0]),
    angleSigmaRad: SIGMA.angleRad,
    leanRad,
    leanSigmaRad: SIGMA.angleRad,
    curvaturePerM: 0,
  };
}
