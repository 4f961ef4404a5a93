import type { Sticks } from '../contract/piloting';
import { Autopilot, type WallPlace } from './autopilot';
import { Parking } from './parking';

/** Holds the distance and keeps the bow square, while the pilot moves along and up or down. */
export class WallHold {
  readonly #autopilot = new Autopilot();
  readonly #right = new Parking();
  readonly #up = new Parking();

  constructor(public standOffM: number) {}

  steer(place: WallPlace, sticks: Sticks, elapsedS: number): Sticks {
    const right = this.#right.goal(sticks.sway, place.rightMps, elapsedS);
    const up = this.#up.goal(-sticks.heave, place.upMps, elapsedS);
    return this.#autopilot.steer(place, { standOffM: this.standOffM, right, up }, elapsedS);
  }
}
