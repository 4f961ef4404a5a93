import type { Velocity } from '../../../../native-bridge/readings';
import type { Wall } from '../../../contract/estimates';
import { radians, wrap } from '../../../contract/geometry';
import type { Observation } from '../../estimation/gaussian';
import type { WallRange } from './wall-range';

// The state: the wall as seen from the vehicle, and how the vehicle moves against it. With the
// rates in it, each beam meets the wall as it is at that beam's own time, navigation or none.
export const DISTANCE = 0;
export const ANGLE = 1;
export const CURVATURE = 2;
/** Speed towards the wall, and along it to the right. */
export const CLOSING = 3;
export const SLIDING = 4;
export const YAW_RATE = 5;
/** The compass bearing of the perpendicular: the paper's beta. */
export const FACING = 6;
export const STATES = 7;

const HEADING_SIGMA_RAD = radians(0.6);
const VELOCITY_SIGMA_MPS = 0.02;

export function wallIn(x: Float64Array): Wall {
  return { distanceM: x[DISTANCE], angleRad: wrap(x[ANGLE]), curvaturePerM: x[CURVATURE] };
}

/** Moves the state on in place, its rates dying away, and writes the step's Jacobian into F. */
export function advance(
  x: Float64Array,
  elapsedS: number,
  persistenceS: number,
  F: Float64Array,
): void {
  const decay = Math.exp(-elapsedS / persistenceS);
  const actingS = persistenceS * (1 - decay);
  // Sliding along an arch turns the perpendicular.
  const reach = Math.max(0.5, 1 + x[CURVATURE] * x[DISTANCE]);
  const turnRad = (-x[CURVATURE] * x[SLIDING] * actingS) / reach;

  F.fill(0);
  for (let i = 0; i < STATES; i++) F[i * (STATES + 1)] = i >= CLOSING && i <= YAW_RATE ? decay : 1;
  F[DISTANCE * STATES + CLOSING] = -actingS;
  F[ANGLE * STATES + YAW_RATE] = -actingS;
  for (const turned of [ANGLE, FACING]) {
    F[turned * STATES + DISTANCE] = (-turnRad * x[CURVATURE]) / reach;
    F[turned * STATES + CURVATURE] = (-x[SLIDING] * actingS) / reach ** 2;
    F[turned * STATES + SLIDING] = (-x[CURVATURE] * actingS) / reach;
  }

  x[DISTANCE] -= x[CLOSING] * actingS;
  x[ANGLE] += turnRad - x[YAW_RATE] * actingS;
  x[FACING] += turnRad;
  x[CLOSING] *= decay;
  x[SLIDING] *= decay;
  x[YAW_RATE] *= decay;
}

export function rangeGradient({ byDistance, byAngle, byCurvature }: WallRange): number[] {
  return [byDistance, byAngle, byCurvature, 0, 0, 0, 0];
}

export function observeHeading(x: Float64Array, headingRad: number): Observation {
  return {
    residual: wrap(headingRad - (x[FACING] - x[ANGLE])),
    gradient: [0, -1, 0, 0, 0, 0, 1],
    variance: HEADING_SIGMA_RAD ** 2,
  };
}

/** The DVL's velocity along one body axis: the two speeds, turned by the wall's angle. */
export function observeVelocity(
  x: Float64Array,
  velocity: Velocity,
  axis: 'surge' | 'sway',
): Observation {
  const turnRad = axis === 'surge' ? x[ANGLE] : x[ANGLE] - Math.PI / 2;
  const cos = Math.cos(turnRad);
  const sin = Math.sin(turnRad);
  const measuredMps = axis === 'surge' ? velocity.surgeMps : velocity.swayMps;
  return {
    residual: measuredMps - (x[CLOSING] * cos - x[SLIDING] * sin),
    gradient: [0, -x[CLOSING] * sin - x[SLIDING] * cos, 0, cos, -sin, 0, 0],
    variance: VELOCITY_SIGMA_MPS ** 2,
  };
}
