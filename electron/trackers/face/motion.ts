import { radians, wrap } from '../../geometry/plane';
import type { Belief } from './graph/factors';
import { DEPTH, PITCH, ROLL, STAND_OFF, YAW, type Pose } from './graph/pose';
import type { Readings } from './graph/readings';

/** Unseen, a speed along the face lasts about this long, and a turn or a closing speed this long. */
const PERSISTENCE_S = [3, 3, 0.5, 0.3, 0.3, 0.3];
const SMOOTHING_S = 0.12;
/** How fast a prediction goes wrong: in stand-offs a second, and in radians. */
const STRAY_PER_S = [0.12, 0.12, 0.08, radians(6), radians(4), radians(4)];
const LEAST_STRAY_S = 0.3;
/** Over a gap longer than this, the other sensors say more than the last speed does. */
const GAP_S = 0.35;

/** Where the camera was last seen to be and how it moved, and so where it should be now. */
export class Motion {
  pose: Pose;
  timeS: number;
  rates = [0, 0, 0, 0, 0, 0];
  #readings: Readings;

  constructor(pose: Pose, timeS: number, readings: Readings) {
    this.pose = pose;
    this.timeS = timeS;
    this.#readings = readings;
  }

  predict(timeS: number, now: Readings): Belief & { readonly values: Pose } {
    const elapsedS = timeS - this.timeS;
    const values = this.pose.map(
      (value, i) =>
        value + this.rates[i] * PERSISTENCE_S[i] * -Math.expm1(-elapsedS / PERSISTENCE_S[i]),
    );
    if (elapsedS > GAP_S) {
      const changes = changesBetween(this.#readings, now);
      for (const [i, change] of changes)
        if (!Number.isNaN(change)) values[i] = this.pose[i] + change;
    }
    values[STAND_OFF] = Math.max(values[STAND_OFF], this.pose[STAND_OFF] / 3);
    const strayS = Math.max(LEAST_STRAY_S, elapsedS);
    const sigmas = STRAY_PER_S.map(
      (rate, i) => rate * strayS * (i <= STAND_OFF ? this.pose[STAND_OFF] : 1),
    );
    return { values, sigmas };
  }

  see(pose: Pose, timeS: number, readings: Readings): void {
    const elapsedS = timeS - this.timeS;
    if (elapsedS > 0) {
      const share = -Math.expm1(-elapsedS / SMOOTHING_S);
      this.rates = this.rates.map(
        (rate, i) => rate + share * ((pose[i] - this.pose[i]) / elapsedS - rate),
      );
    }
    this.pose = pose;
    this.timeS = timeS;
    this.#readings = readings;
  }
}

function changesBetween(before: Readings, now: Readings): [index: number, change: number][] {
  const change = (name: keyof Readings): number => (now[name] ?? NaN) - (before[name] ?? NaN);
  return [
    [DEPTH, change('depthM')],
    [STAND_OFF, change('standOffM')],
    [YAW, wrap(change('headingRad'))],
    [YAW, change('yawRad')],
    [PITCH, change('pitchRad')],
    [ROLL, change('rollRad')],
  ];
}
