import type { Leg } from './legs';

/**
 * The default method's state. The light is seen from the robot's centre, by angle and the logarithm
 * of its range, in which a bearing is nearly linear. The mount is Cartesian, so that nothing is
 * singular at the centre. The last four are faults that would otherwise be blamed on the mount.
 */
export const ANGLE = 0;
export const LOG_RANGE = 1;
export const MOUNT_X = 2;
export const MOUNT_Y = 3;
export const YAW = 4;
/** By what share the robot turns more than its wheelbase says. */
export const TURN_GAIN = 5;
/** Radians a metre, from wheels of unequal size. */
export const VEER = 6;
export const LAG = 7;
/** The part of the bearings' error that changes slowly, as a flawed mirror's does. */
export const WANDER = 8;
export const STATES = 9;

/** Of both wheels together: how far they roll before the wander is a new one. */
const WANDER_M = 1;

/** What is believed before the drive: next to nothing of the light and the mount. */
export const PRIOR_SIGMAS = [3, 2, 0.5, 0.5, 3, 0.05, 0.03, 0.1] as const;

export interface Noise {
  readonly bearingRad: number;
  readonly wanderRad: number;
  /** After a metre: of a wheel's travel, and of sliding in any direction. */
  readonly wheelM: number;
  readonly slideM: number;
}

/** One leg, linearised. It is filled in place, as a drive has thousands and is gone over often. */
export class Step {
  /** The light after the leg. */
  angleRad = 0;
  logRange = 0;
  /** The first two rows of F. The rest are the identity's, but for the share of wander that lasts. */
  readonly transition = new Float64Array(2 * STATES);
  decay = 1;
  /** The light's process noise, as the terms 00, 01 and 11, for a unit of each source. */
  readonly wheelNoise = new Float64Array(3);
  readonly slideNoise = new Float64Array(3);
  /** The bearing expected, and H. */
  bearingRad = 0;
  readonly gradient = new Float64Array(STATES);

  /** Moves the light as the robot sees it: half the turn, the chord, and the other half. */
  move(x: ArrayLike<number>, leg: Leg, wheelbaseM: number): void {
    const turnRad = (1 + x[TURN_GAIN]) * leg.turnRad + x[VEER] * leg.forwardM;
    const chordM = leg.forwardM * (1 - turnRad ** 2 / 24);
    const rangeM = Math.exp(x[LOG_RANGE]);
    const midwayRad = x[ANGLE] - turnRad / 2;
    const along = rangeM - chordM * Math.cos(midwayRad);
    const across = chordM * Math.sin(midwayRad);
    const squared = along ** 2 + across ** 2;
    const afterRad = midwayRad + Math.atan2(across, along);
    this.angleRad = afterRad - turnRad / 2;
    this.logRange = Math.log(squared) / 2;
    this.decay = Math.exp(-leg.rolledM / WANDER_M);

    const { transition: F, wheelNoise, slideNoise } = this;
    const cos = (rangeM * along) / squared;
    const sin = (rangeM * across) / squared;
    const angleByTurn = -(cos + 1) / 2;
    const rangeByTurn = -sin / 2;
    F[ANGLE] = F[STATES + LOG_RANGE] = cos;
    F[LOG_RANGE] = -sin;
    F[STATES + ANGLE] = sin;
    F[TURN_GAIN] = angleByTurn * leg.turnRad;
    F[VEER] = angleByTurn * leg.forwardM;
    F[STATES + TURN_GAIN] = rangeByTurn * leg.turnRad;
    F[STATES + VEER] = rangeByTurn * leg.forwardM;

    const turning = leg.rolledM / wheelbaseM ** 2;
    const travelling = leg.rolledM / (4 * squared);
    const side = Math.sin(afterRad);
    const ahead = Math.cos(afterRad);
    wheelNoise[0] = turning * angleByTurn ** 2 + travelling * side ** 2;
    wheelNoise[1] = turning * angleByTurn * rangeByTurn - travelling * side * ahead;
    wheelNoise[2] = turning * rangeByTurn ** 2 + travelling * ahead ** 2;
    slideNoise[0] = slideNoise[2] = 2 * travelling;
  }

  /** The paper's (7), as it was a moment ago if the camera lags. */
  look(x: ArrayLike<number>, leg: Leg): void {
    const rangeM = Math.exp(x[LOG_RANGE]);
    const lightX = rangeM * Math.cos(x[ANGLE]);
    const lightY = rangeM * Math.sin(x[ANGLE]);
    const dx = lightX - x[MOUNT_X];
    const dy = lightY - x[MOUNT_Y];
    const squared = dx ** 2 + dy ** 2;
    const H = this.gradient;
    H[ANGLE] = (dx * lightX + dy * lightY) / squared;
    H[LOG_RANGE] = (dx * lightY - dy * lightX) / squared;
    H[MOUNT_X] = dy / squared;
    H[MOUNT_Y] = -dx / squared;
    H[YAW] = -1;
    H[WANDER] = 1;
    H[LAG] = H[ANGLE] * leg.turnRateRadps - H[MOUNT_X] * leg.speedMps;
    this.bearingRad = Math.atan2(dy, dx) - x[YAW] + H[LAG] * x[LAG];
  }
}

/** P = F P F' + Q, without the work of multiplying by the identity. */
export function spread(P: Float64Array, step: Step, noise: Noise): void {
  const F = step.transition;
  let aa = 0;
  let ar = 0;
  let rr = 0;
  for (let j = 0; j < STATES; j++) {
    let a = 0;
    let r = 0;
    for (let k = 0; k < STATES; k++) {
      a += F[k] * P[j * STATES + k];
      r += F[STATES + k] * P[j * STATES + k];
    }
    P[j * STATES + ANGLE] = a;
    P[j * STATES + LOG_RANGE] = r;
    aa += F[j] * a;
    ar += F[j] * r;
    rr += F[STATES + j] * r;
  }
  for (let j = MOUNT_X; j < STATES; j++) {
    P[j] = P[j * STATES + ANGLE];
    P[STATES + j] = P[j * STATES + LOG_RANGE];
  }
  P[0] = aa + processNoise(step, noise, 0);
  P[1] = P[STATES] = ar + processNoise(step, noise, 1);
  P[STATES + 1] = rr + processNoise(step, noise, 2);

  for (let j = 0; j < STATES; j++) {
    P[j * STATES + WANDER] *= step.decay;
    P[WANDER * STATES + j] *= step.decay;
  }
  P[WANDER * STATES + WANDER] += (1 - step.decay ** 2) * noise.wanderRad ** 2;
}

export function processNoise(step: Step, { wheelM, slideM }: Noise, term: number): number {
  return wheelM * wheelM * step.wheelNoise[term] + slideM * slideM * step.slideNoise[term];
}
