/** What devices and logs yield. Body axes are forward, starboard, down; angles turn clockwise. */
export type Reading = SonarBeam | Heading | Velocity | Depth;

export interface SonarBeam {
  readonly kind: 'sonar';
  readonly timeS: number;
  /** From the bow, positive to starboard. */
  readonly bearingRad: number;
  /** Where the last bin ends. The bins divide it evenly. */
  readonly rangeM: number;
  /** Echo strength, nearest first, on whatever scale the sonar uses. */
  readonly bins: Uint8Array;
}

export interface Heading {
  readonly kind: 'heading';
  readonly timeS: number;
  readonly headingRad: number;
}

/** Speed over the ground. A DVL without bottom lock yields no reading, never a zero. */
export interface Velocity {
  readonly kind: 'velocity';
  readonly timeS: number;
  readonly surgeMps: number;
  readonly swayMps: number;
}

export interface Depth {
  readonly kind: 'depth';
  readonly timeS: number;
  readonly depthM: number;
}

/** A beam as a codec knows it, before a clock or a log says when it came. */
export type UntimedBeam = Omit<SonarBeam, 'kind' | 'timeS'>;

/** Fresh water at about 20 degrees Celsius. */
export const FRESH_WATER_SOUND_SPEED_MPS = 1480;
