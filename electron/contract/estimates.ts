/** Something tracked: `tracking` on fresh measurements, or `coasting` on prediction. */
export type Locked<Value> = { readonly status: 'tracking' | 'coasting' } & Value;

/** Nothing to report: `searching` until the first find, `lost` after it. */
export interface Unlocked {
  readonly status: 'searching' | 'lost';
}

/** What a tracker says at one moment. It has values only while it is locked. */
export type Estimate<Value> = { readonly timeS: number } & (Locked<Value> | Unlocked);

export function isLocked<Value>(
  estimate: Estimate<Value>,
): estimate is Estimate<Value> & Locked<Value> {
  return estimate.status === 'tracking' || estimate.status === 'coasting';
}

/** A wall, as seen from the sonar. */
export interface Wall {
  /** Along the wall's normal. */
  readonly distanceM: number;
  /** The bearing of the perpendicular from the bow, positive to starboard. */
  readonly angleRad: number;
  /** One over the radius; positive where the wall bulges towards the sonar, as an arch dam does. */
  readonly curvaturePerM: number;
}

export interface WallFix extends Wall {
  readonly distanceSigmaM: number;
  readonly angleSigmaRad: number;
  /** From vertical; positive where its top is further off. The paper's method does not give it. */
  readonly leanRad?: number;
  readonly leanSigmaRad?: number;
}

export type WallEstimate = Estimate<WallFix>;
