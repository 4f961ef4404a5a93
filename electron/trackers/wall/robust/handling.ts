import { radians } from '../../../geometry/plane';
import type { Mode } from '../../estimation/mode-mixture';

/** One way of being flown. */
export interface Handling extends Mode {
  /** How far the speeds may wander in a second. */
  readonly speedNoiseMps: number;
  readonly yawNoiseRadps: number;
  /** They die away over about this long, unless measurements keep them up. */
  readonly persistenceS: number;
  /** How far the compass may wander in a second. */
  readonly compassNoiseRad: number;
}

const STEADY_COMPASS_RAD = radians(0.08);

const hovering: Handling = {
  prior: 0.25,
  switchRatesHz: [0, 0.02, 0.01, 0.002, 0.0003],
  compassNoiseRad: STEADY_COMPASS_RAD,
  speedNoiseMps: 0.008,
  yawNoiseRadps: radians(0.3),
  persistenceS: 30,
};

/** At a steady speed, with the bow wandering. */
const cruising: Handling = {
  prior: 0.25,
  switchRatesHz: [0.01, 0, 0.03, 0.005, 0.0003],
  compassNoiseRad: STEADY_COMPASS_RAD,
  speedNoiseMps: 0.02,
  yawNoiseRadps: radians(2),
  persistenceS: 10,
};

const surveying: Handling = {
  prior: 0.489,
  switchRatesHz: [0.01, 0.02, 0, 0.01, 0.0003],
  compassNoiseRad: STEADY_COMPASS_RAD,
  speedNoiseMps: 0.06,
  yawNoiseRadps: radians(2),
  persistenceS: 5,
};

/** By a gust or the tether, or in a hard turn. */
const shoved: Handling = {
  prior: 0.01,
  switchRatesHz: [0.01, 0.1, 0.6, 0, 0.0003],
  compassNoiseRad: STEADY_COMPASS_RAD,
  speedNoiseMps: 0.4,
  yawNoiseRadps: radians(20),
  persistenceS: 1.5,
};

/** Past a gate or heavy reinforcement, which pulls the compass round while the bow stays put. */
const passingSteel: Handling = {
  ...surveying,
  prior: 0.001,
  switchRatesHz: [0.02, 0.04, 0.04, 0.01, 0],
  compassNoiseRad: radians(3),
};

export const HANDLINGS: readonly Handling[] = [hovering, cruising, surveying, shoved, passingSteel];
