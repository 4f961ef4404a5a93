import { clamp } from '../contract/geometry';

/** In stick, for each metre or radian of error, its rate, and its sum over time. */
export interface Gains {
  readonly error: number;
  readonly rate: number;
  readonly sum: number;
}

const MAX_STICK = 0.8;
/** Enough to hold against a current, and no more, so that it unwinds quickly. */
const MAX_TRIM = 0.5;

/** One axis of PID control. */
export class Servo {
  #trim = 0;

  step(gains: Gains, error: number, rateError: number, elapsedS: number): number {
    const wanted = gains.error * error + gains.rate * rateError + this.#trim;
    if (Math.abs(wanted) < MAX_STICK) {
      this.#trim = clamp(this.#trim + gains.sum * error * elapsedS, -MAX_TRIM, MAX_TRIM);
    }
    return clamp(wanted, -MAX_STICK, MAX_STICK);
  }
}
