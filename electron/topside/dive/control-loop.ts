import { every, type Cancel, type Clock } from '../../../native-bridge/clock';
import type { ArduSubDriver } from '../../../native-bridge/vehicle/driver';
import { NEUTRAL, type PilotState, type VEHICLE_MODES } from '../../contract/piloting';
import type { Sample } from '../../contract/samples';
import { radians } from '../../geometry/plane';
import { Pilot } from '../../piloting/pilot';
import type { Look } from '../../piloting/scan';
import type { Situation, Way } from '../../piloting/situation';
import type { AlarmScope } from '../alarms';
import type { Monitor } from './monitor';

export interface ControlLoopOptions {
  readonly clock: Clock;
  readonly monitor: Monitor;
  readonly alarms: AlarmScope;
  readonly vehicle: () => ArduSubDriver | undefined;
  readonly emit: (sample: Sample) => void;
  /** Called on every tick, with where assistance needs the sonar to look. */
  readonly onLook: (look: Look | undefined) => void;
  readonly onState: (pilot: PilotState) => void;
}

const TICK_S = 0.04;
const SQUARE_RAD = radians(15);
const HAND_BACK = 'hand back';
const WAYS: Record<Way, string> = {
  left: 'to the left',
  right: 'to the right',
  up: 'above',
  down: 'below',
};
/** Stopping short is told of for this long after, so that a wavering stick sounds it once. */
const BLOCKED_LINGERS_S = 2;

/** Drives the vehicle 25 times a second on the topside's own clock, whatever a window is doing. */
export class ControlLoop {
  readonly pilot: Pilot;
  readonly #options: ControlLoopOptions;
  readonly #stopTicking: Cancel;
  #said?: PilotState;
  #isSquare = false;
  #blockedS = -Infinity;
  #soundedS = -Infinity;
  #isSending = false;
  #commandsInFlight = 0;

  constructor(options: ControlLoopOptions) {
    this.#options = options;
    this.pilot = new Pilot(this.#sound.bind(this));
    this.#stopTicking = every(options.clock, TICK_S, this.#tick.bind(this));
  }

  get situation(): Situation {
    return this.#options.monitor.situation;
  }

  /** It sounds even when flying by hand, because the pilot may not have noticed. */
  loseInput(reason: string): void {
    const { timeS, vehicle } = this.situation;
    const isByHand = this.pilot.stateAt(timeS).mode.name === 'manual';
    this.pilot.loseInput(reason);
    if (isByHand && vehicle === 'armed' && this.#isSending)
      this.#sound(`The sticks are at neutral: ${reason}.`);
  }

  /** A survey that was begun is not forgotten without a word. */
  dropPlan(reason: string): void {
    const { survey } = this.pilot.stateAt(this.situation.timeS);
    this.pilot.shelve();
    if (survey?.phase === 'paused')
      this.#sound(`The paused survey was dropped: ${reason}. Plan the gaps to fly the rest.`);
  }

  arm(): Promise<void> {
    const { timeS, vehicle } = this.situation;
    if (vehicle === 'silent') throw new Error('The vehicle is not answering.');
    if (!this.pilot.isCentred(timeS)) throw new Error('Centre the sticks first.');
    return this.#command((driver, done) => {
      driver.arm(done);
    });
  }

  disarm(): Promise<void> {
    this.pilot.flyByHand();
    return this.#command((driver, done) => {
      driver.disarm(done);
    });
  }

  setMode(mode: (typeof VEHICLE_MODES)[number]): Promise<void> {
    if (mode === 'surface') this.pilot.flyByHand();
    this.#options.monitor.senses.expectMode(mode);
    return this.#command((driver, done) => {
      driver.setMode(mode, done);
    });
  }

  stepLights(by: 1 | -1): Promise<void> {
    return this.#command((driver, done) => {
      driver.stepLights(by, done);
    });
  }

  stepTilt(by: 1 | -1 | 0): Promise<void> {
    return this.#command((driver, done) => {
      driver.stepTilt(by, done);
    });
  }

  /** The vehicle would go on with the last sticks that it heard, so the last are neutral. */
  stop(): void {
    this.#stopTicking();
    if (this.#isSending) this.#options.vehicle()?.sendSticks(NEUTRAL);
  }

  /** Resolves only when the vehicle itself has confirmed it. */
  async #command(
    give: (driver: ArduSubDriver, done: (refusal?: string) => void) => void,
  ): Promise<void> {
    const driver = this.#options.vehicle();
    if (!driver) throw new Error('There is no vehicle in this profile.');
    this.#commandsInFlight += 1;
    const refusal = await new Promise<string | undefined>((resolve) => {
      give(driver, resolve);
    });
    this.#commandsInFlight -= 1;
    if (refusal !== undefined) throw new Error(refusal);
  }

  /** Cleared first, so that it is heard each time. */
  #sound(text: string): void {
    this.#soundedS = this.#options.clock.nowS();
    this.#options.alarms.set(HAND_BACK, 'warning', undefined);
    this.#options.alarms.set(HAND_BACK, 'warning', text);
  }

  #tick(): void {
    const { vehicle, emit } = this.#options;
    const { situation } = this;
    const { timeS } = situation;
    // Lights and tilt travel with the sticks. A disarmed vehicle has no failsafe for that to hide.
    const carrier =
      this.#commandsInFlight > 0 && situation.vehicle === 'disarmed' ? NEUTRAL : undefined;
    const sticks = this.pilot.tick(situation, TICK_S) ?? carrier;
    const driver = vehicle();
    this.#isSending = sticks !== undefined;
    if (sticks && driver) {
      driver.sendSticks(sticks);
      emit({ kind: 'sticks', timeS, ...sticks });
    }

    // A press that fails leaves the camera where it was, and the survey sees that for itself.
    const press = this.pilot.tiltPress(situation);
    if (press) driver?.stepTilt(press, () => undefined);
    this.#aimSonar(situation);
    this.#tellIfBlocked(timeS);
    this.#say(timeS, this.pilot.stateAt(timeS));
  }

  /** Until the bow is square, a narrow sector could lose the wall. */
  #aimSonar({ place }: Situation): void {
    const { look } = this.pilot;
    this.#isSquare =
      look !== undefined &&
      (this.#isSquare || Math.abs(place.wall?.yawRad ?? Infinity) < SQUARE_RAD);
    const isAside = look === 'left' || look === 'right';
    // The wall goes unheard for over a second while the sonar is aside, and only a speed bridges that.
    const canLeaveWall = place.wall?.isSpeedMeasured === true;
    this.#options.onLook(isAside && canLeaveWall ? look : this.#isSquare ? 'ahead' : undefined);
    const blind =
      'Without the DVL or a clear picture, the sonar cannot look to the side. Watch for piers yourself.';
    if (!look || canLeaveWall || isAside)
      this.#options.alarms.set('blind aside', 'warning', look && !canLeaveWall ? blind : undefined);
  }

  #tellIfBlocked(timeS: number): void {
    const way = this.pilot.blockedWay;
    if (way) this.#blockedS = timeS;
    if (way || timeS - this.#blockedS > BLOCKED_LINGERS_S) {
      const text = way && `Stopped short of an obstacle or a keep-out zone ${WAYS[way]}.`;
      this.#options.alarms.set('stopped short', 'warning', text);
    }
  }

  #say(timeS: number, state: PilotState): void {
    const { alarms, emit, onState } = this.#options;
    const said = this.#said;
    const brief = (of?: PilotState): string =>
      JSON.stringify([of?.mode, of?.input, of?.survey?.phase, of?.survey?.leftS]);
    if (brief(said) === brief(state) && said?.survey?.plan === state.survey?.plan) return;
    this.#said = state;
    onState(state);
    if (said?.mode.name === state.mode.name) return;
    // A survey that pauses itself in wall hold has only just said why.
    if (state.mode.name !== 'manual' && this.#soundedS < timeS)
      alarms.set(HAND_BACK, 'warning', undefined);
    emit({ kind: 'assist', timeS, mode: state.mode.name });
  }
}
