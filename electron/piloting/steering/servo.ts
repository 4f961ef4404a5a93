import { clamp } from '../../geometry/plane';

/** In thrust, for each metre or radian of error, its rate, and its sum over time. */
export interface Gains {
  readonly error: number;
  readonly rate: number;
  readonly sum: number;
}

/** Thrust is a share of all that the thrusters have: the stick, times ArduSub's pilot gain. */
const MAX_THRUST = 0.4;
/** Enough to hold against a current, and no more, so that it unwinds quickly. */
const MAX_TRIM = 0.3;
/** A little less than the share within which a speed controller does not turn its motor at all. */
export const DEAD_THRUST = 0.055;

/** One axis of PID control. */
export class Servo {
  #trim = 0;

  /** What it would ask for, learning nothing. */
  demand(gains: Gains, error: number, rateError: number): number {
    return gains.error * error + gains.rate * rateError + this.#trim;
  }

  step(gains: Gains, error: number, rateError: number, elapsedS: number): number {
    const wanted = this.demand(gains, error, rateError);
    if (Math.abs(wanted) < MAX_THRUST) {
      this.#trim = clamp(this.#trim + gains.sum * error * elapsedS, -MAX_TRIM, MAX_TRIM);
    }
    return clamp(wanted, -MAX_THRUST, MAX_THRUST);
  }
}

/** Steps over a dead band, so that a small demand has an effect. It ramps up over `blend`. */
export function beyond(deadBand: number, demand: number, blend = 0.02): number {
  return demand + deadBand * clamp(demand / blend, -1, 1);
}

export function stickFor(thrust: number, gain: number): number {
  return clamp(thrust / gain, -1, 1);
}

/** Thrust ahead and to starboard, which the same four thrusters give, stepped over their dead band. */
export function levelThrust(surge: number, sway: number): { surge: number; sway: number } {
  const most = Math.abs(surge) + Math.abs(sway);
  const scale = most > 0 ? beyond(DEAD_THRUST, most) / most : 1;
  return { surge: scale * surge, sway: scale * sway };
}
