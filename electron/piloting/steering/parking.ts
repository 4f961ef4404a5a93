import type { Sticks } from '../../contract/piloting';
import { clamp } from '../../geometry/plane';
import type { Situation } from '../situation';
import { isMoved } from '../stick-gate';
import type { AxisGoal } from './sliding';

/** A vehicle that has been pushed further than this stays where it is, and does not race back. */
const MAX_DRIFT_M = 0.5;
/** After the stick is let go, it brakes for this long before it picks the place to keep. */
const BRAKE_S = 1;

/** Keeps the vehicle where the pilot left it on one axis, if its speed there is known. */
export class Parking {
  #driftM = 0;
  #releasedS = BRAKE_S;

  goal(stick: number, speedMps: number | undefined, elapsedS: number): AxisGoal {
    if (isMoved(stick) || speedMps === undefined) {
      this.#driftM = this.#releasedS = 0;
      return { stick };
    }
    this.#releasedS += elapsedS;
    if (this.#releasedS > BRAKE_S)
      this.#driftM = clamp(this.#driftM + speedMps * elapsedS, -MAX_DRIFT_M, MAX_DRIFT_M);
    return { errorM: -this.#driftM, speedMps: 0 };
  }
}

/** The same for the depth, which in Depth hold ArduSub keeps by itself. */
export class DepthParking {
  readonly #parking = new Parking();

  goal({ heave }: Sticks, { mode, place }: Situation, elapsedS: number): AxisGoal {
    return this.#parking.goal(-heave, mode === 'depth hold' ? undefined : place.upMps, elapsedS);
  }
}
