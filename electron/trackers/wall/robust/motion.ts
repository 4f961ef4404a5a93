import type { Velocity } from '../../../../native-bridge/readings';
import type { Wall } from '../../../contract/estimates';
import { radians, wrap } from '../../../geometry/plane';
import type { Gaussian, Observation } from '../../estimation/gaussian';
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
/** The distance lost for each metre sunk, by whatever lean the echoes have not shown. */
export const BATTER = 7;

const TURNED = [ANGLE, FACING];

const HEADING_SIGMA_RAD = radians(0.6);
const VELOCITY_SIGMA_MPS = 0.02;

export function wallIn(x: Float64Array): Wall {
  return { distanceM: x[DISTANCE], angleRad: wrap(x[ANGLE]), curvaturePerM: x[CURVATURE] };
}

/** Moves a belief on, its rates dying away. */
export function advance(
  belief: Gaussian,
  elapsedS: number,
  persistenceS: number,
  sunkM: number,
): void {
  const x = belief.mean;
  const decay = Math.exp(-elapsedS / persistenceS);
  const actingS = persistenceS * (1 - decay);
  // Sliding along an arch turns the perpendicular.
  const reach = Math.max(0.5, 1 + x[CURVATURE] * x[DISTANCE]);
  const turnRad = (-x[CURVATURE] * x[SLIDING] * actingS) / reach;

  // The Jacobian's entries, each state before any that it depends on.
  for (const turned of TURNED) {
    belief.shear(turned, DISTANCE, (-turnRad * x[CURVATURE]) / reach);
    belief.shear(turned, CURVATURE, (-x[SLIDING] * actingS) / reach ** 2);
    belief.shear(turned, SLIDING, (-x[CURVATURE] * actingS) / reach);
  }
  belief.shear(ANGLE, YAW_RATE, -actingS);
  belief.shear(DISTANCE, CLOSING, -actingS);
  if (sunkM !== 0) belief.shear(DISTANCE, BATTER, -sunkM);
  for (let rate = CLOSING; rate <= YAW_RATE; rate++) belief.shear(rate, rate, decay - 1);

  x[DISTANCE] -= x[CLOSING] * actingS + x[BATTER] * sunkM;
  x[ANGLE] += turnRad - x[YAW_RATE] * actingS;
  x[FACING] += turnRad;
  x[CLOSING] *= decay;
  x[SLIDING] *= decay;
  x[YAW_RATE] *= decay;
}

export function rangeGradient({ byDistance, byAngle, byCurvature }: WallRange): number[] {
  return [byDistance, byAngle, byCurvature, 0, 0, 0, 0, 0];
}

export function observeHeading(x: Float64Array, headingRad: number): Observation {
  return {
    residual: wrap(headingRad - (x[FACING] - x[ANGLE])),
    gradient: [0, -1, 0, 0, 0, 0, 1, 0],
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
    gradient: [0, -x[CLOSING] * sin - x[SLIDING] * cos, 0, cos, -sin, 0, 0, 0],
    variance: VELOCITY_SIGMA_MPS ** 2,
  };
}
