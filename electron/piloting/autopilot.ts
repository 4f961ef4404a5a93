import { clamp } from '../contract/geometry';
import type { Sticks } from '../contract/piloting';
import type { Place } from '../contract/place';
import { Servo, type Gains } from './servo';

export type WallPlace = Place & Required<Pick<Place, 'wall'>>;

/** Along one axis of the face: how far off its goal the vehicle is, or else the pilot's own stick. */
export type AxisGoal =
  { readonly errorM: number; readonly speedMps: number } | { readonly stick: number };

/** For a vehicle of about a BlueROV2's size at half gain, with a third of a second in the loop. */
const GAINS = {
  closing: { error: 0.95, rate: 0.62, sum: 0.3 },
  /** Without a DVL the closing speed comes from the sonar, late, and so it is leant on less. */
  closingBySonar: { error: 0.5, rate: 0.4, sum: 0.12 },
  right: { error: 0.8, rate: 0.7, sum: 0.3 },
  up: { error: 0.9, rate: 0.8, sum: 0.15 },
  yaw: { error: 0.25, rate: 0, sum: 0.03 },
} as const;
const APPROACH_MPS = 0.15;
/** The distance aimed at is never further than this from the real one, which bounds the speed. */
const LEASH_M = 0.35;

/** Keeps the stand-off and the bow square, and steers along and up the face as it is asked. */
export class Autopilot {
  readonly #closing = new Servo();
  readonly #right = new Servo();
  readonly #up = new Servo();
  readonly #yaw = new Servo();
  #aimM?: number;

  steer(
    place: WallPlace,
    goal: { standOffM: number; right: AxisGoal; up: AxisGoal },
    elapsedS: number,
  ): Sticks {
    const { standOff, yawRad, closingMps } = place.wall;
    const beforeM = this.#aimM ?? standOff.valueM;
    const aimMps = clamp(goal.standOffM - beforeM, -APPROACH_MPS, APPROACH_MPS);
    const aimM = (this.#aimM = clamp(
      beforeM + aimMps * elapsedS,
      standOff.valueM - LEASH_M,
      standOff.valueM + LEASH_M,
    ));

    const follow = (servo: Servo, gains: Gains, axis: AxisGoal, speedMps = 0): number =>
      'stick' in axis
        ? axis.stick
        : servo.step(gains, axis.errorM, axis.speedMps - speedMps, elapsedS);
    const closingGains = place.wall.isSpeedMeasured ? GAINS.closing : GAINS.closingBySonar;
    const closing = this.#closing.step(
      closingGains,
      standOff.valueM - aimM,
      -aimMps - closingMps,
      elapsedS,
    );
    const right = follow(this.#right, GAINS.right, goal.right, place.rightMps);
    const [cos, sin] = [Math.cos(yawRad), Math.sin(yawRad)];
    return {
      surge: clamp(closing * cos + right * sin, -1, 1),
      sway: clamp(right * cos - closing * sin, -1, 1),
      heave: -follow(this.#up, GAINS.up, goal.up, place.upMps),
      yaw: this.#yaw.step(GAINS.yaw, -yawRad, 0, elapsedS),
    };
  }
}
