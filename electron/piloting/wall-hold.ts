import type { Sticks } from '../contract/piloting';
import { leastRoom } from './senses/room';
import type { WallSituation, Way } from './situation';
import { Autopilot } from './steering/autopilot';
import { DepthParking, Parking } from './steering/parking';
import { isMoved } from './stick-gate';

/** The sonar goes on looking aside for this long after the stick is let go. */
const LOOK_LINGERS_S = 1.5;

/** Holds the distance and keeps the bow square, while the pilot moves along and up or down. */
export class WallHold {
  readonly name = 'wall hold';
  readonly autopilot = new Autopilot();
  /** The way along the face that it is going. */
  side?: Extract<Way, 'left' | 'right'>;
  readonly #right = new Parking();
  readonly #up = new DepthParking();
  #pushedS = -Infinity;

  constructor(public standOffM: number) {}

  steer(sticks: Sticks, situation: WallSituation, elapsedS: number): Sticks {
    const { timeS, place, room, zoneRoom } = situation;
    if (isMoved(sticks.sway))
      [this.side, this.#pushedS] = [sticks.sway > 0 ? 'right' : 'left', timeS];
    else if (timeS - this.#pushedS > LOOK_LINGERS_S) this.side = undefined;
    const goal = {
      standOffM: this.standOffM,
      right: this.#right.goal(sticks.sway, place.rightMps, elapsedS),
      up: this.#up.goal(sticks, situation, elapsedS),
      room: leastRoom(room, zoneRoom),
    };
    return this.autopilot.steer(goal, situation, elapsedS);
  }
}
