import type { Sticks } from '../../contract/piloting';
import { bodyPoint, UPRIGHT } from '../../geometry/level';
import { clamp, radians } from '../../geometry/plane';
import type { Room, WallSituation, Way } from '../situation';
import { Climbing } from './climbing';
import { Progress, TRAVEL } from './progress';
import { DEAD_THRUST, levelThrust, Servo, stickFor } from './servo';
import { Sliding, type AxisGoal } from './sliding';
import { Turning } from './turning';

export interface Goal {
  readonly standOffM: number;
  readonly right: AxisGoal;
  readonly up: AxisGoal;
  readonly room: Room;
}

/** For a vehicle of about a BlueROV2's size, with up to a third of a second in the loop. */
const GAINS = {
  closing: { error: 0.5, rate: 0.35, sum: 0.15 },
  /** Without a DVL the closing speed comes from the sonar or the camera, late, and so it is leant on less. */
  closingBySonar: { error: 0.4, rate: 0.35, sum: 0.05 },
  right: { error: 0.45, rate: 0.4, sum: 0.15 },
} as const;
const APPROACH_MPS = 0.15;
/** The distance aimed at is never further than this from the real one, which bounds the speed. */
const LEASH_M = 0.35;
/** Backing off a slope takes about this much thrust for each metre a second. */
const THRUST_PER_MPS = 0.6;
/** Going up or down slows as it brings a leaning face nearer, and stops at this much too near. */
const MAX_CROWDING_M = 0.4;
/** A sonar that may be upside down is followed only so far, until its sweeps have shown otherwise. */
const TRIAL_TURN = { rad: radians(15), everyS: 12 } as const;

/** Keeps the stand-off and the bow square, and steers along and up the face as it is asked. */
export class Autopilot {
  readonly #closing = new Servo();
  readonly #closingProgress = new Progress(TRAVEL);
  readonly #right = new Sliding(GAINS.right);
  readonly #up = new Climbing();
  readonly #yaw = new Turning();
  #aimM?: number;
  #trial = { fromS: -Infinity, fromRad: 0 };

  /** The motion that does not answer its thrust, if there is one. */
  get stall(): string | undefined {
    const axes = {
      'keep its distance': this.#closingProgress,
      'move along the face': this.#right.progress,
      'change depth': this.#up.progress,
      turn: this.#yaw.progress,
    };
    return Object.entries(axes).find(([, progress]) => progress.hasStalled)?.[0];
  }

  /** The way in which it has stopped short of something. */
  get blockedWay(): Way | undefined {
    if (this.#right.stoppedWay !== 0) return this.#right.stoppedWay > 0 ? 'right' : 'left';
    if (this.#up.stoppedWay !== 0) return this.#up.stoppedWay > 0 ? 'up' : 'down';
    return undefined;
  }

  steer(goal: Goal, situation: WallSituation, elapsedS: number): Sticks {
    const { place, travelM, gain } = situation;
    const closing = this.#closingThrust(goal.standOffM, situation, elapsedS);
    const right = this.#right.thrust(
      goal.right,
      {
        positionM: travelM,
        speedMps: place.rightMps,
        roomM: [goal.room.left, goal.room.right],
      },
      gain,
      elapsedS,
    );
    const heave = -this.#up.stick(goal.up, this.#roomOnSlope(goal, situation), situation, elapsedS);
    const [cos, sin] = [Math.cos(place.wall.yawRad), Math.sin(place.wall.yawRad)];
    // In Manual the thrusters roll and pitch with the hull, so that diving would push it sideways.
    const downM = Math.sign(heave) * Math.max(0, Math.abs(heave * gain) - DEAD_THRUST);
    const body = bodyPoint(
      { forwardM: closing * cos + right * sin, starboardM: right * cos - closing * sin, downM },
      situation.mode === 'manual' ? situation.attitude : UPRIGHT,
    );
    const level = levelThrust(body.forwardM, body.starboardM);
    return {
      surge: stickFor(level.surge, gain),
      sway: stickFor(level.sway, gain),
      heave,
      yaw: this.#yaw.stick(this.#turnRad(situation), level, situation, elapsedS),
    };
  }

  #closingThrust(goalM: number, { place, velocity }: WallSituation, elapsedS: number): number {
    const { standOff, closingMps, leanRad = 0 } = place.wall;
    const beforeM = this.#aimM ?? standOff.valueM;
    const aimMps = clamp(goalM - beforeM, -APPROACH_MPS, APPROACH_MPS);
    this.#aimM = clamp(
      beforeM + aimMps * elapsedS,
      standOff.valueM - LEASH_M,
      standOff.valueM + LEASH_M,
    );
    const errorM = standOff.valueM - this.#aimM;
    this.#closingProgress.step(errorM, -standOff.valueM, elapsedS);
    const gains = velocity ? GAINS.closing : GAINS.closingBySonar;
    const followMps = (place.upMps ?? 0) * Math.tan(leanRad);
    const thrust = this.#closing.step(gains, errorM, -aimMps - closingMps, elapsedS);
    return thrust / Math.cos(leanRad) + THRUST_PER_MPS * followMps;
  }

  #roomOnSlope({ room }: Goal, { place }: WallSituation): Room {
    const { standOff, leanRad = 0 } = place.wall;
    const spareM = standOff.valueM - (this.#aimM ?? standOff.valueM) + MAX_CROWDING_M;
    const way = leanRad > 0 ? 'down' : 'up';
    return { ...room, [way]: Math.min(room[way], spareM / Math.abs(Math.sin(leanRad))) };
  }

  #turnRad({ timeS, place, sonar }: WallSituation): number {
    if (sonar === 'proven') return -place.wall.yawRad;
    const { turnedRad } = this.#yaw;
    if (timeS - this.#trial.fromS > TRIAL_TURN.everyS)
      this.#trial = { fromS: timeS, fromRad: turnedRad };
    const usedRad = turnedRad - this.#trial.fromRad;
    return clamp(-place.wall.yawRad, -TRIAL_TURN.rad - usedRad, TRIAL_TURN.rad - usedRad);
  }
}
