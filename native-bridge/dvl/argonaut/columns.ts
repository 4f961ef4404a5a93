/** A column, counted from 1, and what to multiply it by. A negative scale turns an axis round. */
export interface ScaledColumn {
  readonly column: number;
  readonly scale: number;
}

/** Where things are in a sample. Plain data, so that a profile can hold it. */
export interface ArgonautColumns {
  /** How many a whole sample has. With no checksum, this is what tells a damaged one. */
  readonly count: number;
  /** The column that is 0 without bottom lock. */
  readonly status?: number;
  readonly surgeMps: ScaledColumn;
  readonly swayMps: ScaledColumn;
  readonly heaveMps?: ScaledColumn;
  readonly headingDeg?: ScaledColumn;
  readonly pitchDeg?: ScaledColumn;
  readonly rollDeg?: ScaledColumn;
  readonly depthM?: ScaledColumn;
}

/**
 * As the University of Girona logged an Argonaut DVL set to METRIC and XYZ: cm/s, with y to port
 * and z up. That the wire has the same order is unconfirmed, and so are the signs of the tilts.
 * There is no depth, because the pressure in column 26 is in counts of unknown size.
 */
export const DEFAULT_ARGONAUT_COLUMNS: ArgonautColumns = {
  count: 31,
  status: 14,
  surgeMps: { column: 11, scale: 0.01 },
  swayMps: { column: 12, scale: -0.01 },
  heaveMps: { column: 13, scale: -0.01 },
  headingDeg: { column: 22, scale: 1 },
  pitchDeg: { column: 23, scale: 1 },
  rollDeg: { column: 24, scale: 1 },
};
