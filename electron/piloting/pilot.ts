import {
  NEUTRAL,
  STICK_AXES,
  type PilotState,
  type StickAxis,
  type Sticks,
  type SurveyPlan,
} from '../contract/piloting';
import { spotOf } from '../contract/place';
import type { Lane } from './route-planner';
import { unmetNeed, type AssistName } from './needs';
import { PipeFollow } from './pipe-follow';
import type { Look } from './scan';
import { hasWall, type Situation, type Way } from './situation';
import { StickGate } from './stick-gate';
import { durationS, SurveyFlight } from './survey-flight';
import { WallHold } from './wall-hold';

type Assist = WallHold | SurveyFlight | PipeFollow;

/** A window that sends nothing for this long is frozen or gone. Shorter gaps only centre the sticks. */
export const FROZEN_AFTER_S = 1.5;
/** Then neutral is sent for a while longer, and then nothing: the vehicle's own failsafe must act. */
export const NEUTRAL_FOR_S = 5;

const TITLES: Record<AssistName, string> = {
  'wall hold': 'Wall hold',
  survey: 'The survey',
  'follow pipe': 'Following the pipe',
};
/** The sticks that the pilot keeps. Any other takes control back. */
const FREE_AXES: Record<AssistName, readonly StickAxis[]> = {
  'wall hold': ['sway', 'heave'],
  survey: [],
  'follow pipe': ['heave'],
};

/** Decides, tick by tick, what drives the vehicle: the sticks, an assistance, or nothing. */
export class Pilot {
  readonly #gate = new StickGate();
  readonly #onHandBack: (reason: string) => void;
  #engaged?: { readonly assist: Assist; readonly start: Situation };
  /** A survey that is not being flown. */
  #shelved?: { readonly flight: SurveyFlight; readonly phase: 'planned' | 'paused' };

  /** `onHandBack` is called when assistance ends without having been asked to. */
  constructor(onHandBack: (reason: string) => void) {
    this.#onHandBack = onHandBack;
  }

  /** Where the sonar is needed: at the wall ahead, to one side as well, or nowhere in particular. */
  get look(): Look | undefined {
    const assist = this.#assist;
    return !assist || assist instanceof PipeFollow ? undefined : (assist.side ?? 'ahead');
  }

  /** The way in which assistance has stopped short of something. */
  get blockedWay(): Way | undefined {
    const assist = this.#assist;
    return assist instanceof PipeFollow ? undefined : assist?.autopilot.blockedWay;
  }

  /** The press that tilts a survey's camera towards the face, if one is due. */
  tiltPress(situation: Situation): 1 | -1 | undefined {
    return this.#assist instanceof SurveyFlight ? this.#assist.camera.step(situation) : undefined;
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
    this.#engaged = undefined;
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
    if (this.#assist instanceof SurveyFlight) this.#engaged = undefined;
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
    const { timeS, vehicle } = situation;
    // No throttle may be waiting for a vehicle that comes back, or is armed.
    if (vehicle !== 'armed') this.#gate.interrupt();
    this.#review(situation);
    if (this.#gate.ageS(timeS) > FROZEN_AFTER_S + NEUTRAL_FOR_S) return undefined;
    return vehicle === 'armed' ? this.#steer(this.#gate.at(timeS), situation, elapsedS) : NEUTRAL;
  }

  get #assist(): Assist | undefined {
    return this.#engaged?.assist;
  }

  #steer(sticks: Sticks, situation: Situation, elapsedS: number): Sticks {
    const assist = this.#assist;
    if (!assist) return sticks;
    if (assist instanceof PipeFollow)
      return situation.pipe ? assist.steer(situation.pipe, sticks, situation, elapsedS) : NEUTRAL;
    if (!hasWall(situation)) return NEUTRAL;
    if (assist instanceof WallHold) return assist.steer(sticks, situation, elapsedS);
    const here = spotOf(situation.place);
    if (here && !assist.isDone && !assist.isBlocked) return assist.steer(here, situation, elapsedS);

    // A survey that goes no further stays on the wall, rather than drift.
    if (assist.isBlocked) {
      this.flyByHand();
      this.#onHandBack('The survey has paused in wall hold: something is in its way.');
    }
    this.#engaged = { assist: new WallHold(assist.plan.standOffM), start: situation };
    return NEUTRAL;
  }

  #engage(assist: Assist, situation: Situation): void {
    const lack = this.#lackOf(assist, situation, situation) ?? this.#takeOver(assist, situation);
    if (lack) throw new Error(`${TITLES[assist.name]} cannot start: ${lack}.`);
    this.flyByHand();
    this.#engaged = { assist, start: situation };
  }

  #review(situation: Situation): void {
    if (!this.#engaged) return;
    const { assist, start } = this.#engaged;
    const lack = this.#lackOf(assist, situation, start);
    // A stick that assistance was tempering must not reach the vehicle whole.
    if (lack) this.#gate.interrupt();
    const reason = lack ?? this.#takeOver(assist, situation);
    if (reason) this.#handBack(reason);
  }

  #lackOf(assist: Assist, now: Situation, start: Situation): string | undefined {
    if (now.vehicle === 'armed' && this.#gate.ageS(now.timeS) > FROZEN_AFTER_S)
      return 'the window is not answering';
    const stall = assist instanceof PipeFollow ? assist.stall : assist.autopilot.stall;
    return (
      unmetNeed(assist.name, now, start) ??
      (stall && `the vehicle does not ${stall} as it is told to`)
    );
  }

  #takeOver({ name }: Assist, { timeS }: Situation): string | undefined {
    const isPushed = STICK_AXES.some(
      (axis) => !FREE_AXES[name].includes(axis) && this.#gate.isPushing(axis, timeS),
    );
    return isPushed ? 'the stick was moved' : undefined;
  }

  #handBack(reason: string): void {
    const assist = this.#assist;
    if (!assist) return;
    this.flyByHand();
    this.#onHandBack(`${TITLES[assist.name]} has stopped: ${reason}. You have control.`);
  }
}
