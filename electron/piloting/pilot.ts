import {
  NEUTRAL,
  STICK_AXES,
  type PilotState,
  type Sticks,
  type SurveyPlan,
} from '../contract/piloting';
import { spotOf, type Place } from '../contract/place';
import type { WallPlace } from './autopilot';
import type { Lane } from './lanes';
import type { Velocity } from '../../native-bridge/readings';
import { PipeFollow, type PipeCue } from './pipe-follow';
import { StickGate } from './stick-gate';
import { durationS, SurveyFlight } from './survey-flight';
import { WallHold } from './wall-hold';

/** All that the pilot's assistance knows at one moment. */
export interface Situation {
  readonly timeS: number;
  readonly place: Place;
  readonly vehicle: 'armed' | 'disarmed' | 'silent';
  readonly hasPicture: boolean;
  readonly beamsHz: number;
  /** Each is present only while it is current. */
  readonly pipe?: PipeCue;
  readonly velocity?: Velocity;
}

type Assist = WallHold | SurveyFlight | PipeFollow;

/** A window that sends nothing for this long is frozen or gone. Shorter gaps only centre the sticks. */
export const FROZEN_AFTER_S = 1.5;
/** Then neutral is sent for a while longer, and then nothing: the vehicle's own failsafe must act. */
export const NEUTRAL_FOR_S = 5;
/** Beyond this, the lanes might miss the face that they are meant for, or clip a keep-out zone. */
const MAX_SURVEY_SIGMA_M = 1;
/** On fewer beams than this alone, the distance comes so late that steering by it would swing. */
const MIN_BEAMS_HZ = 12;
/** A pipe may run into the dam, and the vehicle must not. */
const PIPE_CLEARANCE_M = 1.5;

/** Decides, tick by tick, what drives the vehicle: the sticks, an assistance, or nothing. */
export class Pilot {
  readonly #gate = new StickGate();
  readonly #onHandBack: (reason: string) => void;
  #assist?: Assist;
  /** A survey that is not being flown. */
  #shelved?: { readonly flight: SurveyFlight; readonly phase: 'planned' | 'paused' };

  /** `onHandBack` is called when assistance ends without having been asked to. */
  constructor(onHandBack: (reason: string) => void) {
    this.#onHandBack = onHandBack;
  }

  stateAt(timeS: number): PilotState {
    const assist = this.#assist;
    const input = this.#gate.stateAt(timeS);
    if (assist instanceof SurveyFlight) {
      const survey = {
        plan: assist.plan,
        phase: 'flying',
        leftS: Math.round(assist.leftS),
      } as const;
      return { input, mode: { name: 'survey' }, survey };
    }
    const shelved = this.#shelved;
    return {
      input,
      mode:
        assist instanceof WallHold
          ? { name: 'wall hold', standOffM: assist.standOffM }
          : { name: assist ? 'follow pipe' : 'manual' },
      survey: shelved
        ? {
            plan: shelved.flight.plan,
            phase: shelved.phase,
            leftS: Math.round(shelved.flight.leftS),
          }
        : null,
    };
  }

  /** What a planned or paused survey has still to fly. */
  get lanesLeft(): Lane[] | undefined {
    return this.#shelved?.flight.lanesLeft;
  }

  putSticks(sticks: Sticks, timeS: number): void {
    this.#gate.put(sticks, timeS);
  }

  isCentred(timeS: number): boolean {
    const gate = this.#gate;
    return (
      gate.ageS(timeS) <= FROZEN_AFTER_S && !STICK_AXES.some((axis) => gate.isPushing(axis, timeS))
    );
  }

  /** The pad has gone, or the window is out of sight. */
  loseInput(reason: string): void {
    this.#gate.interrupt();
    this.#handBack(reason);
  }

  /** A survey is paused, and can be resumed. */
  flyByHand(): void {
    if (this.#assist instanceof SurveyFlight)
      this.#shelved = { flight: this.#assist, phase: 'paused' };
    this.#assist = undefined;
  }

  hold(standOffM: number, situation: Situation): void {
    if (this.#assist instanceof WallHold) this.#assist.standOffM = standOffM;
    else this.#engage(new WallHold(standOffM), situation);
  }

  followPipe(situation: Situation): void {
    this.#engage(new PipeFollow(), situation);
  }

  /** Shows a plan without flying it; or, with none, forgets the survey. */
  shelve(plan?: SurveyPlan): void {
    if (this.#assist instanceof SurveyFlight) this.#assist = undefined;
    this.#shelved =
      plan && durationS(plan) > 0
        ? { flight: new SurveyFlight(plan, 1), phase: 'planned' }
        : undefined;
  }

  survey(plan: SurveyPlan, rightward: number, situation: Situation): void {
    this.#engage(new SurveyFlight(plan, rightward), situation);
    this.#shelved = undefined;
  }

  /** What to send to the vehicle now, if anything. */
  tick(situation: Situation, elapsedS: number): Sticks | undefined {
    const { timeS, place, vehicle } = situation;
    // No throttle may be waiting for a vehicle that comes back, or is armed.
    if (vehicle !== 'armed') this.#gate.interrupt();
    const obstacle = this.#assist && this.#obstacleTo(this.#assist, situation);
    if (obstacle) this.#handBack(obstacle);
    if (this.#gate.ageS(timeS) > FROZEN_AFTER_S + NEUTRAL_FOR_S) return undefined;
    if (vehicle !== 'armed') return NEUTRAL;

    const assist = this.#assist;
    const sticks = this.#gate.at(timeS);
    if (assist instanceof PipeFollow)
      return situation.pipe ? assist.steer(situation.pipe, situation, sticks, elapsedS) : NEUTRAL;
    if (!assist || !hasWall(place)) return sticks;
    if (assist instanceof WallHold) return assist.steer(place, sticks, elapsedS);
    const here = spotOf(place);
    if (here && !assist.isDone) return assist.steer(place, here, elapsedS);
    // A finished survey stays on the wall, rather than drift.
    this.#assist = new WallHold(assist.plan.standOffM);
    return NEUTRAL;
  }

  #engage(assist: Assist, situation: Situation): void {
    const obstacle = this.#obstacleTo(assist, situation);
    if (obstacle) throw new Error(`${titleOf(assist)} cannot start: ${obstacle}.`);
    this.flyByHand();
    this.#assist = assist;
  }

  #handBack(reason: string): void {
    const assist = this.#assist;
    if (!assist) return;
    this.flyByHand();
    this.#onHandBack(`${titleOf(assist)} has stopped: ${reason}. You have control.`);
  }

  #obstacleTo(
    assist: Assist,
    { timeS, place, vehicle, hasPicture, beamsHz, pipe }: Situation,
  ): string | undefined {
    const isSurvey = assist instanceof SurveyFlight;
    const free = assist instanceof WallHold ? ['sway', 'heave'] : isSurvey ? [] : ['heave'];
    const taken = STICK_AXES.filter((axis) => !free.includes(axis));
    if (vehicle !== 'armed') return `the vehicle is ${vehicle}`;
    if (this.#gate.ageS(timeS) > FROZEN_AFTER_S) return 'the window is not answering';
    if (taken.some((axis) => this.#gate.isPushing(axis, timeS))) return 'the stick was moved';
    if (assist instanceof PipeFollow) {
      if (place.wall && place.wall.standOff.valueM < PIPE_CLEARANCE_M)
        return 'there is a wall ahead';
      return pipe ? undefined : 'the camera does not have the pipe';
    }
    if (!place.wall) return 'the sonar does not have the wall';
    const isBlind = place.rightMps === undefined && beamsHz < MIN_BEAMS_HZ;
    if (!isSurvey) return isBlind ? 'the sonar is too slow to steer by without a DVL' : undefined;
    if (!place.elevation) return 'there is no depth';
    if (place.rightMps === undefined) return 'the DVL does not have the bottom';
    if (!place.station || place.station.sigmaM > MAX_SURVEY_SIGMA_M)
      return 'the station is too uncertain, so take a fix';
    return hasPicture ? undefined : 'the camera has no picture';
  }
}

function hasWall(place: Place): place is WallPlace {
  return place.wall !== undefined;
}

function titleOf(assist: Assist): string {
  if (assist instanceof PipeFollow) return 'Following the pipe';
  return assist instanceof WallHold ? 'Wall hold' : 'The survey';
}
