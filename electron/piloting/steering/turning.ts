import { clamp, radians } from '../../geometry/plane';
import type { Situation } from '../situation';
import { Progress } from './progress';
import { beyond, DEAD_THRUST, Servo, stickFor } from './servo';

/** In Manual the stick is a torque, and the water hardly damps a turn, so the gyro must. */
const GAINS = { error: 0.12, rate: 0.06, sum: 0.05 } as const;
/** It turns as if no further off than this, which bounds the rate. */
const MAX_ERROR_RAD = radians(9);
/** Trim that was learnt in a faster turn than this would carry it past. */
const MAX_TRIMMING_RADPS = radians(6);
/** A propeller that is barely turning answers about half as well, so more is asked of it. */
const IDLE = { boost: 1, untilThrust: 0.12 } as const;
const BLEND_THRUST = 0.004;
/**
 * In the other modes it is a rate, and with the stick centred ArduSub holds the heading itself. Its
 * loop rings, so the error is smoothed, and left alone between `stopRad` and `startRad`.
 */
const RATE = {
  perS: 0.4,
  smoothS: 1,
  leastRadps: radians(0.6),
  mostRadps: radians(10),
  startRad: radians(1.2),
  stopRad: radians(0.4),
} as const;
const EXPECTED = { tolerance: radians(10), least: radians(3), withinS: 5, wrongWay: radians(30) };

/** Turns the bow, in whichever mode ArduSub is. */
export class Turning {
  readonly progress = new Progress(EXPECTED);
  /** By the gyro, since it began. */
  turnedRad = 0;
  readonly #servo = new Servo();
  #smoothRad?: number;
  #isCorrecting = false;

  /** `level` is the thrust that is asked of the same four thrusters, ahead and to starboard. */
  stick(
    errorRad: number,
    level: { surge: number; sway: number },
    situation: Situation,
    elapsedS: number,
  ): number {
    const { mode, gain, handling, yawRateRadps } = situation;
    this.turnedRad += yawRateRadps * elapsedS;
    this.progress.step(errorRad, this.turnedRad, elapsedS);
    if (mode === 'manual') {
      const leashedRad = clamp(errorRad, -MAX_ERROR_RAD, MAX_ERROR_RAD);
      const trimmingS = Math.sign(errorRad) * yawRateRadps < MAX_TRIMMING_RADPS ? elapsedS : 0;
      const thrust = this.#servo.step(GAINS, leashedRad, -yawRateRadps, trimmingS);
      const running = Math.abs(level.surge) + Math.abs(level.sway) - DEAD_THRUST;
      const boost = 1 + IDLE.boost * clamp(1 - running / IDLE.untilThrust, 0, 1);
      // Thrusters that are already turning have no dead band left to cross.
      return stickFor(beyond(Math.max(0, -running), boost * thrust, BLEND_THRUST), gain);
    }
    const share = stickFor(this.#rateRadps(errorRad, elapsedS) / handling.turnRadps, gain);
    return clamp(share + Math.sign(share) * handling.turnDeadZone, -1, 1);
  }

  #rateRadps(errorRad: number, elapsedS: number): number {
    const beforeRad = this.#smoothRad ?? errorRad;
    const smoothRad = (this.#smoothRad =
      beforeRad + ((errorRad - beforeRad) * elapsedS) / RATE.smoothS);
    this.#isCorrecting = Math.abs(smoothRad) > (this.#isCorrecting ? RATE.stopRad : RATE.startRad);
    const radps = clamp(RATE.perS * Math.abs(smoothRad), RATE.leastRadps, RATE.mostRadps);
    return this.#isCorrecting ? Math.sign(smoothRad) * radps : 0;
  }
}
