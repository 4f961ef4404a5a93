import type { Vessel } from '../../contract/vessel';
import type { Box } from '../../contract/box';

/** One way of tracking, bound to a `Picture` that has been loaded before each call. */
export interface Method {
  /** Moves on to the frame now in the picture. */
  advance(elapsedS: number): void;
  /** Takes a box in this frame for a new vessel. */
  adopt(box: Box): void;
  readonly vessels: Vessel[];
}
