import { every, type Cancel, type Clock } from '../../../native-bridge/clock';
import type { ArduSubDriver } from '../../../native-bridge/vehicle/driver';
import { radians } from '../../contract/geometry';
import { NEUTRAL, type PilotState, type VEHICLE_MODES } from '../../contract/piloting';
import type { Sample } from '../../contract/samples';
import { Pilot, type Situation } from '../../piloting/pilot';
import type { AlarmScope } from '../alarms';
import type { Watch } from './watch';

export interface HelmOptions {
  readonly clock: Clock;
  readonly watch: Watch;
  readonly alarms: AlarmScope;
  readonly vehicle: () => ArduSubDriver | undefined;
  readonly hasCamera: () => boolean;
  readonly emit: (sample: Sample) => void;
  /** Called on every tick, with whether the sonar need watch only the wall ahead. */
  readonly onSquare: (isSquare: boolean) => void;
  readonly onState: (pilot: PilotState) => void;
}

const TICK_S = 0.04;
/** Attitude comes many times a second, so it shows a dead link well before the heartbeat does. */
const SILENT_AFTER_S = { attitude: 1, vehicle: 3, video: 3, pipeline: 1.5, velocity: 1.2 } as const;
const SQUARE_RAD = radians(15);
const HAND_BACK = 'hand back';

/** Drives the vehicle 25 times a second on the station's own clock, whatever a window is doing. */
export class Helm {
  readonly pilot: Pilot;
  readonly #options: HelmOptions;
  readonly #stopTicking: Cancel;
  #said?: PilotState;
  #isSquare = false;
  #isSending = false;
  #commandsInFlight = 0;

  constructor(options: HelmOptions) {
    this.#options = options;
    this.pilot = new Pilot(this.#sound.bind(this));
    this.#stopTicking = every(options.clock, TICK_S, this.#tick.bind(this));
  }

  get situation(): Situation {
    const { clock, watch, hasCamera } = this.#options;
    const timeS = clock.nowS();
    const isFresh = (kind: keyof typeof SILENT_AFTER_S): boolean =>
      timeS - (watch.latest[kind]?.timeS ?? -Infinity) <= SILENT_AFTER_S[kind];
    const { pipeline, velocity } = watch.latest;
    const arming = watch.latest.vehicle?.isArmed ? 'armed' : 'disarmed';
    return {
      timeS,
      place: watch.place,
      vehicle: isFresh('attitude') && isFresh('vehicle') ? arming : 'silent',
      hasPicture: !hasCamera() || isFresh('video'),
      beamsHz: watch.beamsHz,
      pipe:
        isFresh('pipeline') && pipeline && 'edges' in pipeline
          ? { offsetShare: pipeline.offsetPx / pipeline.width, angleRad: pipeline.angleRad }
          : undefined,
      velocity: isFresh('velocity') ? velocity : undefined,
    };
  }

  /** It sounds even when flying by hand, because the pilot may not have noticed. */
  loseInput(reason: string): void {
    const { timeS, vehicle } = this.situation;
    const isByHand = this.pilot.stateAt(timeS).mode.name === 'manual';
    this.pilot.loseInput(reason);
    if (isByHand && vehicle === 'armed' && this.#isSending)
      this.#sound(`The sticks are at neutral: ${reason}.`);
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
    this.#options.alarms.set(HAND_BACK, 'warning', undefined);
    this.#options.alarms.set(HAND_BACK, 'warning', text);
  }

  #tick(): void {
    const { vehicle, emit, onSquare } = this.#options;
    const { situation } = this;
    const { timeS, place } = situation;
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

    const state = this.pilot.stateAt(timeS);
    const isAssisted = state.mode.name === 'wall hold' || state.mode.name === 'survey';
    this.#isSquare =
      isAssisted && (this.#isSquare || Math.abs(place.wall?.yawRad ?? Infinity) < SQUARE_RAD);
    onSquare(this.#isSquare);
    this.#say(timeS, state);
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
    if (state.mode.name !== 'manual') alarms.set(HAND_BACK, 'warning', undefined);
    emit({ kind: 'assist', timeS, mode: state.mode.name });
  }
}
