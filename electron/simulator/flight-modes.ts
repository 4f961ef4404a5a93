import { clamp, radians, wrap } from '../geometry/plane';
import type { Axes, Rov } from './rov';

/** What the autopilot has been told. */
export interface Orders {
  readonly isArmed: boolean;
  readonly mode: string;
  readonly gain: number;
  /** After the gain. */
  readonly sticks: Axes;
}

/** ArduSub 4.5's defaults: a whole stick's rate, and the share of the stick that it ignores. */
const TURN = { radps: radians(152), deadZone: 0.1 } as const;
const CLIMB = { mps: 1.1, deadZone: 0.2 } as const;
const SURFACING_MPS = 0.5;
/** The heading and depth that it aims at never run further ahead of the vehicle than this. */
const LEASH = { rad: radians(20), m: 0.4 } as const;

/** What ArduSub makes of the sticks: thrust in Manual, and otherwise rates that it holds. */
export class FlightModes {
  #aimRad = 0;
  #aimM = 0;

  /** While something else moves the vehicle. */
  follow({ pose, depthM }: Rov): void {
    [this.#aimRad, this.#aimM] = [pose.headingRad, depthM];
  }

  output({ mode, gain, sticks }: Orders, rov: Rov, elapsedS: number): Axes {
    if (mode === 'manual') {
      this.follow(rov);
      return sticks;
    }
    const live = (stick: number, deadZone: number): number =>
      stick - clamp(stick, -deadZone * gain, deadZone * gain);
    const { pose, depthM, velocity } = rov;
    const turnRadps = TURN.radps * live(sticks.yaw, TURN.deadZone);
    const offRad = clamp(
      wrap(this.#aimRad + turnRadps * elapsedS - pose.headingRad),
      -LEASH.rad,
      LEASH.rad,
    );
    this.#aimRad = pose.headingRad + offRad;
    const yaw = 1.1 * offRad + 0.2 * (turnRadps - velocity.yaw);
    if (mode === 'stabilize') {
      this.#aimM = depthM;
      return { ...sticks, yaw };
    }
    const downMps =
      mode === 'surface' ? -SURFACING_MPS : CLIMB.mps * live(sticks.heave, CLIMB.deadZone);
    this.#aimM = depthM + clamp(this.#aimM + downMps * elapsedS - depthM, -LEASH.m, LEASH.m);
    return { ...sticks, yaw, heave: 2 * (this.#aimM - depthM) + downMps - velocity.heave };
  }
}
