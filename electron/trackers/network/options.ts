import type { NetworkCamera, NetworkMethod } from '../../contract/network';

export interface NetworkOptions {
  readonly cameras: readonly NetworkCamera[];
  readonly method?: NetworkMethod;
  /** For `active`: the entropy, in nats, that a camera on a full battery must remove to be on. */
  readonly cost?: number;
  /** Holds the target to this level, where one camera is enough. */
  readonly planeZM?: number;
}

/** The higher of the two that the paper tries. */
export const DEFAULT_COST = 1;

/** What is assumed of the target's movement. */
export interface Motion {
  readonly planeZM?: number;
  /** The density of its random acceleration, in m²/s³. */
  readonly agility: number;
  /** The spread of its speed along each axis, before any is measured. */
  readonly speedMps: number;
}

/** A target on the water is towed by an ROV. One that is free may be as quick as a drone. */
export function motionOf({ planeZM }: NetworkOptions): Motion {
  return planeZM === undefined
    ? { agility: 2, speedMps: 4 }
    : { planeZM, agility: 0.05, speedMps: 1 };
}

/** How far waves lift a floating marker from its plane. */
export const HEAVE_M = 0.03;
