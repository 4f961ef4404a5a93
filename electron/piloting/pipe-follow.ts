import type { Sticks } from '../contract/piloting';
import { clamp } from '../geometry/plane';
import type { PipeCue, Situation } from './situation';
import { Climbing } from './steering/climbing';
import { DepthParking } from './steering/parking';
import { Progress, TRAVEL } from './steering/progress';
import { levelThrust, Servo, stickFor } from './steering/servo';
import { Turning } from './steering/turning';

/** The picture is taken to be this wide on the bed. From twice as high, steering is half as firm. */
const PICTURE_WIDTH_M = 2.5;
const SPEED_MPS = 0.25;
/** About what gives that speed in still water. A DVL trims it. */
const CRUISE_THRUST = 0.08;
/** It stops to turn if the pipe leans this far, or to close in if it is this far off. */
const HALT = { angleRad: 0.7, offsetShare: 0.35 } as const;
const GAINS = {
  surge: { error: 0.15, rate: 0, sum: 0.1 },
  sway: { error: 0.35, rate: 0.3, sum: 0.08 },
  blindSway: { error: 0.08, rate: 0, sum: 0.01 },
} as const;
/** The picture comes late, so only this share of the pipe's lean is steered for. */
const LEAN_SHARE = 0.6;

/** Flies along a pipe with it in the middle of the picture, at the depth that the pilot keeps. */
export class PipeFollow {
  readonly name = 'follow pipe';
  readonly #surge = new Servo();
  readonly #sway = new Servo();
  readonly #up = new Climbing();
  readonly #yaw = new Turning();
  readonly #depth = new DepthParking();
  readonly #across = new Progress(TRAVEL);

  /** The motion that does not answer its thrust, if there is one. */
  get stall(): string | undefined {
    if (this.#across.hasStalled) return 'close on the pipe';
    if (this.#up.progress.hasStalled) return 'change depth';
    return this.#yaw.progress.hasStalled ? 'turn' : undefined;
  }

  steer(cue: PipeCue, sticks: Sticks, situation: Situation, elapsedS: number): Sticks {
    const { velocity, room, gain } = situation;
    const strayed = Math.max(
      Math.abs(cue.angleRad) / HALT.angleRad,
      Math.abs(cue.offsetShare) / HALT.offsetShare,
    );
    const pace = clamp(1 - strayed, 0, 1);
    const trim = velocity
      ? this.#surge.step(GAINS.surge, pace * SPEED_MPS - velocity.surgeMps, 0, elapsedS)
      : 0;
    const offM = cue.offsetShare * PICTURE_WIDTH_M;
    this.#across.step(offM, -offM, elapsedS);
    const level = levelThrust(
      pace * CRUISE_THRUST + trim,
      this.#sway.step(
        velocity ? GAINS.sway : GAINS.blindSway,
        offM,
        -(velocity?.swayMps ?? 0),
        elapsedS,
      ),
    );
    const up = this.#depth.goal(sticks, situation, elapsedS);
    return {
      surge: stickFor(level.surge, gain),
      sway: stickFor(level.sway, gain),
      heave: -this.#up.stick(up, room, situation, elapsedS),
      yaw: this.#yaw.stick(LEAN_SHARE * cue.angleRad, level, situation, elapsedS),
    };
  }
}
