import type { Velocity } from '../../native-bridge/readings';
import { clamp } from '../contract/geometry';
import type { Sticks } from '../contract/piloting';
import type { Place } from '../contract/place';
import { Parking } from './parking';
import { Servo } from './servo';

/** Where a pipe lies in the picture of a camera that looks down, or ahead and down. */
export interface PipeCue {
  /** To the right of the middle, as a share of the picture's width. */
  readonly offsetShare: number;
  readonly angleRad: number;
}

/** The picture is taken to be this wide on the bed. From twice as high, steering is half as firm. */
const PICTURE_WIDTH_M = 2.5;
const SPEED_MPS = 0.25;
/** About what gives that speed in still water. A DVL trims it. */
const CRUISE_STICK = 0.1;
/** It stops to turn if the pipe leans this far, or to close in if it is this far off. */
const HALT = { angleRad: 0.7, offsetShare: 0.35 } as const;
const GAINS = {
  surge: { error: 0.2, rate: 0, sum: 0.15 },
  sway: { error: 0.6, rate: 0.55, sum: 0.12 },
  blindSway: { error: 0.12, rate: 0, sum: 0.015 },
  up: { error: 0.9, rate: 0.8, sum: 0.15 },
  yaw: { error: 0.18, rate: 0, sum: 0.01 },
} as const;

/** Flies along a pipe with it in the middle of the picture, at the depth that the pilot keeps. */
export class PipeFollow {
  readonly #servos = { surge: new Servo(), sway: new Servo(), up: new Servo(), yaw: new Servo() };
  readonly #depth = new Parking();

  steer(
    cue: PipeCue,
    { place, velocity }: { place: Place; velocity?: Velocity },
    sticks: Sticks,
    elapsedS: number,
  ): Sticks {
    const servos = this.#servos;
    const pace = clamp(
      1 -
        Math.max(
          Math.abs(cue.angleRad) / HALT.angleRad,
          Math.abs(cue.offsetShare) / HALT.offsetShare,
        ),
      0,
      1,
    );
    const trim = velocity
      ? servos.surge.step(GAINS.surge, pace * SPEED_MPS - velocity.surgeMps, 0, elapsedS)
      : 0;
    const up = this.#depth.goal(-sticks.heave, place.upMps, elapsedS);
    return {
      surge: pace * CRUISE_STICK + trim,
      sway: servos.sway.step(
        velocity ? GAINS.sway : GAINS.blindSway,
        cue.offsetShare * PICTURE_WIDTH_M,
        -(velocity?.swayMps ?? 0),
        elapsedS,
      ),
      heave:
        'stick' in up
          ? sticks.heave
          : -servos.up.step(GAINS.up, up.errorM, -(place.upMps ?? 0), elapsedS),
      yaw: servos.yaw.step(GAINS.yaw, cue.angleRad, 0, elapsedS),
    };
  }
}
