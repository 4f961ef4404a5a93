import { radians } from '../geometry/plane';
import type { Situation } from './situation';

/** A little over half of what one press turns ArduSub's mount. */
const NEAR_RAD = radians(7);
/** The vehicle's word of a press takes about this long to settle. */
const PRESS_EVERY_S = 0.8;
/** A press that has not turned it by this much, in this long, has met the end of its travel. */
const MOVED = { rad: radians(1), withinS: 2.5 } as const;

/** How far above the face's normal the camera looks. */
export function tiltOffRad({ tiltRad, place }: Situation): number {
  return tiltRad + (place.wall?.leanRad ?? 0);
}

/** Tilts the camera to the face when a survey starts, and again whenever the face's lean changes. */
export class CameraAim {
  #aimedAtRad = NaN;
  #press?: { readonly timeS: number; readonly fromRad: number; readonly by: number };

  get isBusy(): boolean {
    return this.#press !== undefined;
  }

  /** The press to make now, if any. */
  step(situation: Situation): 1 | -1 | undefined {
    const { timeS, tiltRad, canTilt, place } = situation;
    const [last, leanRad] = [this.#press, place.wall?.leanRad ?? 0];
    const hasMoved = last && last.by * (tiltRad - last.fromRad) > MOVED.rad;
    if (last && timeS - last.timeS < (hasMoved ? PRESS_EVERY_S : MOVED.withinS)) return undefined;
    if (!last && Math.abs(leanRad - this.#aimedAtRad) < NEAR_RAD) return undefined;

    const offRad = tiltOffRad(situation);
    const by = offRad > 0 ? -1 : 1;
    const isFutile = last && (by !== last.by || !hasMoved);
    const isDone = !canTilt || Math.abs(offRad) < NEAR_RAD || isFutile;
    this.#press = isDone ? undefined : { timeS, fromRad: tiltRad, by };
    this.#aimedAtRad = leanRad;
    return isDone ? undefined : by;
  }
}
