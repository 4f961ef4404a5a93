import { radians, separation, TURN_RAD, wrap } from '../../../../native-bridge/angles';
import { clamp } from '../../../geometry/plane';
import { Gaussian } from '../../estimation/gaussian';
import type { Leg } from './legs';
import { ANGLE, LOG_RANGE, spread, Step, type Noise } from './model';

/** A first account of a drive, good enough to linearise about. */
export interface Guess {
  /** Twice its negative log likelihood. */
  readonly cost: number;
  /** For all but the light, which is in the path. */
  readonly state: Float64Array;
  /** The light's angle and log range after each leg. */
  readonly path: Float64Array;
}

/** Worse than any usable sensor, so that a filter which starts wrong does not become sure of it. */
export const ROUGH_NOISE: Noise = {
  bearingRad: radians(2),
  wanderRad: 0,
  wheelM: 0.01,
  slideM: 0.01,
};
export const LOG_RANGE_BOUNDS = [Math.log(0.05), Math.log(200)] as const;

const YAWS = 8;
const RANGES_M = [1, 4];
/** A run may open on the wrong light, so some filters ignore this share of the bearings. */
const LATE_STARTS = [0, 0.15];
const START_SIGMAS = [1, 0.7, 0.15, 0.15, 0.4, 0.03, 0.02, 0.03, 0];
const GATE = 4 ** 2;
/** How far apart two bearings of one light may be, besides what the motion between explains. */
const NEIGHBOUR_RAD = radians(8);

/** Runs a filter from each of many starts, and gives their results with the likeliest first. */
export function search(legs: readonly Leg[], wheelbaseM: number): Guess[] {
  const trusted = withoutLoners(legs);
  const seen = trusted.flatMap(({ bearingRad }, i) => (bearingRad === undefined ? [] : [i]));
  if (seen.length === 0) return [];
  const guesses = LATE_STARTS.flatMap((share) => {
    const first = seen[Math.floor(share * seen.length)];
    return Array.from({ length: YAWS }, (_, i) => {
      const yawRad = (TURN_RAD * i) / YAWS;
      const angleRad = (trusted[first].bearingRad ?? 0) + yawRad;
      const start = [angleRad, Math.log(RANGES_M[i % RANGES_M.length]), 0, 0, yawRad, 0, 0, 0, 0];
      return follow(trusted, first, start, wheelbaseM);
    });
  });
  const dropped = legs.filter((leg, i) => leg !== trusted[i]).length;
  return guesses
    .map((guess) => ({ ...guess, cost: guess.cost + GATE * dropped }))
    .filter(({ cost }) => Number.isFinite(cost))
    .sort((a, b) => a.cost - b.cost);
}

/** Out to the end to learn the mount, and then back over the whole drive to be judged on it. */
function follow(legs: readonly Leg[], first: number, start: number[], wheelbaseM: number): Guess {
  const belief = new Gaussian(start, START_SIGMAS);
  const { mean: x, covariance: P } = belief;
  const step = new Step();
  const variance = ROUGH_NOISE.bearingRad ** 2;

  function move(leg: Leg): void {
    step.move(x, leg, wheelbaseM);
    x[ANGLE] = step.angleRad;
    x[LOG_RANGE] = clamp(step.logRange, ...LOG_RANGE_BOUNDS);
    spread(P, step, ROUGH_NOISE);
  }
  function costOf(leg: Leg): number {
    if (leg.bearingRad === undefined) return 0;
    step.look(x, leg);
    const residual = wrap(leg.bearingRad - step.bearingRad);
    const total = belief.spread(step.gradient) + variance;
    const surprise = residual ** 2 / total;
    if (surprise < GATE) belief.correct({ residual, gradient: step.gradient, variance });
    return Math.min(GATE, surprise) + Math.log(total / variance);
  }

  for (let i = first; i < legs.length - 1; i++) {
    costOf(legs[i]);
    move(legs[i + 1]);
  }
  const path = new Float64Array(2 * legs.length);
  let cost = 0;
  for (let i = legs.length - 1; i >= 0; i--) {
    const leg = legs[i];
    cost += costOf(leg);
    path[2 * i] = x[ANGLE];
    path[2 * i + 1] = x[LOG_RANGE];
    move({ ...leg, forwardM: -leg.forwardM, turnRad: -leg.turnRad });
  }
  return { cost, state: x, path };
}

/** Drops bearings that agree with few of their neighbours: after a gap, one could capture a filter. */
function withoutLoners(legs: readonly Leg[]): Leg[] {
  let [headingRad, rolledM] = [0, 0];
  const seen = legs.flatMap((leg, index) => {
    headingRad += leg.turnRad;
    rolledM += leg.rolledM;
    return leg.bearingRad === undefined
      ? []
      : [{ index, rolledM, rad: leg.bearingRad + headingRad }];
  });
  const kept = [...legs];
  seen.forEach((one, i) => {
    const agreeing = seen.slice(Math.max(0, i - 3), i + 4).filter((other) => {
      const parallaxRad = Math.abs(other.rolledM - one.rolledM) / 2 / RANGES_M[0];
      return separation(other.rad, one.rad) < NEIGHBOUR_RAD + parallaxRad;
    });
    if (agreeing.length < 3) kept[one.index] = { ...legs[one.index], bearingRad: undefined };
  });
  return kept;
}
