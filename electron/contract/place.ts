import type { Spot } from './site';

/** A figure, and one standard deviation of it. */
export interface Measured {
  readonly valueM: number;
  readonly sigmaM: number;
}

/** Where the vehicle's centre is against the face. What is not known is absent. */
export interface Place {
  readonly station?: Measured;
  readonly elevation?: Measured;
  readonly upMps?: number;
  /** Present while the sonar is holding the wall. */
  readonly wall?: {
    readonly standOff: Measured;
    /** Of the bow from square, positive to starboard. */
    readonly yawRad: number;
    readonly yawSigmaRad: number;
    /** Of the face from vertical; positive where its top is further off. Absent, it is vertical. */
    readonly leanRad?: number;
    readonly leanSigmaRad?: number;
    /** Along the normal, as the stand-off is. */
    readonly closingMps: number;
    /** By the DVL or the camera, and not just from how the distance changes. */
    readonly isSpeedMeasured: boolean;
  };
  /** Along the face; present while the DVL has the bottom or the camera the face, and for a moment after. */
  readonly rightMps?: number;
  /** How the camera is following the face, and what would help it. */
  readonly camera?: {
    readonly status: 'searching' | 'tracking' | 'coasting' | 'lost';
    readonly advice?: 'closer' | 'slower';
  };
  /** A joint of the site that is in the picture, and the station that it puts the vehicle at. */
  readonly joint?: { readonly name: string; readonly stationM: number };
}

export function spotOf({
  station,
  elevation,
}: Pick<Place, 'station' | 'elevation'>): Spot | undefined {
  return station && elevation && { stationM: station.valueM, elevationM: elevation.valueM };
}
