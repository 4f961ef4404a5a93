import { radians } from '../../geometry/plane';

export interface WallOptions {
  /** The robust method unless told otherwise. */
  readonly method?: WallMethod;
  /** The bearing about which the wall is sought; ahead unless told otherwise. */
  readonly lookRad?: number;
  /** The noise of one echo's range and bearing, where it is known. */
  readonly rangeSigmaM?: number;
  readonly bearingSigmaRad?: number;
}

export const WALL_METHODS = ['default', 'paper'] as const;
export type WallMethod = (typeof WALL_METHODS)[number];

/** A wall is taken only if its perpendicular lies this near the look direction. */
export const LOOK_HALF_WIDTH_RAD = radians(60);

/** Nearer than this, the transducer is still ringing and the vehicle is in the way. */
export const RING_DOWN_M = 0.3;
