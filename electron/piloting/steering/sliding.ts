import { clamp } from '../../geometry/plane';
import { Progress, TRAVEL } from './progress';
import { DEAD_THRUST, Servo, type Gains } from './servo';

/** Along one axis of the face: how far off its goal the vehicle is, or else the pilot's own stick. */
export type AxisGoal =
  { readonly errorM: number; readonly speedMps: number } | { readonly stick: number };

/** How the vehicle stands on that axis. */
export interface AxisState {
  readonly positionM: number;
  /** Undefined where nothing measures it. The position then stands still. */
  readonly speedMps?: number;
  /** How far it may go in the negative direction, and in the positive. */
  readonly roomM: readonly [number, number];
}

/** With less room than this, a vehicle that is being held back has stopped short. */
export const STOPPED_M = 0.25;
const CRAWL_MPS = 0.08;

/** Drives one axis by thrust, towards a goal or as the stick says, but never past its room. */
export class Sliding {
  readonly progress = new Progress(TRAVEL);
  /** The direction in which something has stopped it, or 0. */
  stoppedWay = 0;
  readonly #gains: Gains;
  readonly #servo = new Servo();
  /** Where it must stop, counted in each direction. */
  #stopsM = [Infinity, Infinity];

  constructor(gains: Gains) {
    this.#gains = gains;
  }

  thrust(goal: AxisGoal, state: AxisState, gain: number, elapsedS: number): number {
    const { positionM, speedMps = 0 } = state;
    const roomM = this.#roomM(state);
    const [servo, gains] = [this.#servo, this.#gains];
    const wanted =
      'stick' in goal
        ? pushOf(goal.stick * gain)
        : servo.demand(gains, goal.errorM, goal.speedMps - speedMps);
    // The most that may be asked each way is what would bring it to rest at the end of its room.
    const limit = [
      { way: -1, errorM: -roomM[0] },
      { way: 1, errorM: roomM[1] },
    ].find(({ way, errorM }) => way * (wanted - servo.demand(gains, errorM, -speedMps)) > 0);

    const isStopped = limit !== undefined && limit.way * limit.errorM < STOPPED_M;
    this.stoppedWay = isStopped ? limit.way : 0;
    this.progress.step(limit || 'stick' in goal ? 0 : goal.errorM, positionM, elapsedS);
    // Trim that was learnt on the way in would carry it past, but a current must not hold it off.
    const isTrimming = isStopped || Math.abs(state.speedMps ?? Infinity) < CRAWL_MPS;
    if (limit) return servo.step(gains, limit.errorM, -speedMps, isTrimming ? elapsedS : 0);
    return 'stick' in goal
      ? wanted
      : servo.step(gains, goal.errorM, goal.speedMps - speedMps, elapsedS);
  }

  /** Something that turns up close by stops the vehicle but does not chase it off. */
  #roomM({ positionM, speedMps, roomM }: AxisState): readonly number[] {
    if (speedMps === undefined) return roomM;
    const hereM = [-positionM, positionM];
    this.#stopsM = hereM.map((atM, i) => Math.max(atM + roomM[i], Math.min(this.#stopsM[i], atM)));
    return this.#stopsM.map((stopM, i) => stopM - hereM[i]);
  }
}

/** The dead band is stepped over later, and the pilot's stick should do what it does by hand. */
function pushOf(thrust: number): number {
  return thrust - clamp(thrust, -DEAD_THRUST, DEAD_THRUST);
}
