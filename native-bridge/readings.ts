/** What devices and logs yield. Body axes are forward, starboard, down; angles turn clockwise. */
export type Reading =
  | SonarBeam
  | Heading
  | Velocity
  | Ranges
  | Depth
  | StandOff
  | Attitude
  | Position
  | Wheels
  | Battery
  | VehicleStatus
  | Leak
  | VehicleMessage;

export const READING_KINDS = [
  'sonar',
  'velocity',
  'heading',
  'depth',
  'attitude',
  'position',
  'wheels',
  'battery',
  'vehicle',
  'leak',
  'message',
  'ranges',
  'standOff',
] as const satisfies Reading['kind'][];

export interface SonarBeam {
  readonly kind: 'sonar';
  readonly timeS: number;
  /** From the bow, positive to starboard. */
  readonly bearingRad: number;
  /** Where the last bin ends. The bins divide it evenly. */
  readonly rangeM: number;
  /** Echo strength, nearest first, on whatever scale the sonar uses. */
  readonly bins: Uint8Array;
  /** The height of the fan, where the kind of sonar is known. */
  readonly fanRad?: number;
  /** For a sonar whose bins are in decibels: how many of them 0 to 255 spans. */
  readonly spanDb?: number;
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
  readonly heaveMps?: number;
}

export interface BodyPoint {
  readonly forwardM: number;
  readonly starboardM: number;
  readonly downM: number;
}

/** Where a DVL's beams met something, with or without bottom lock. */
export interface Ranges {
  readonly kind: 'ranges';
  readonly timeS: number;
  readonly points: readonly BodyPoint[];
}

/** An autopilot whose depth sensor has failed yields no reading, never its last. */
export interface Depth {
  readonly kind: 'depth';
  readonly timeS: number;
  readonly depthM: number;
}

/** The camera's distance from the face along its normal, as a table or a rangefinder gives it. */
export interface StandOff {
  readonly kind: 'standOff';
  readonly timeS: number;
  readonly standOffM: number;
}

export interface Attitude {
  readonly kind: 'attitude';
  readonly timeS: number;
  /** Positive with the starboard side down, and with the bow up. */
  readonly rollRad: number;
  readonly pitchRad: number;
  /** From a gyro, where there is one. */
  readonly yawRateRadps?: number;
}

/** A fix on WGS 84. A receiver without one yields no reading. */
export interface Position {
  readonly kind: 'position';
  readonly timeS: number;
  readonly latitudeRad: number;
  readonly longitudeRad: number;
  /** On each axis, as far as the fix's kind and dilution tell. */
  readonly sigmaM: number;
}

/** Encoder counts since the driver started, unwrapped. */
export interface Wheels {
  readonly kind: 'wheels';
  readonly timeS: number;
  readonly leftCounts: number;
  readonly rightCounts: number;
}

export interface Battery {
  readonly kind: 'battery';
  readonly timeS: number;
  readonly voltageV: number;
  readonly currentA?: number;
  /** From 0 to 1. */
  readonly remaining?: number;
}

export const VEHICLE_SENSORS = ['gyro', 'accelerometer', 'compass', 'depth sensor'] as const;
export type VehicleSensor = (typeof VEHICLE_SENSORS)[number];

/** What the autopilot says of itself. */
export interface VehicleStatus {
  readonly kind: 'vehicle';
  readonly timeS: number;
  readonly isArmed: boolean;
  /** In plain words: "manual", "stabilize", "depth hold". */
  readonly mode: string;
  /** From 0 to 1, once the vehicle has reported them. */
  readonly lights?: number;
  readonly gain?: number;
  /** 0.5 is level, 1 is 45 degrees up and 0 as far down. Absent if there is no camera mount. */
  readonly tilt?: number;
  /** Absent while all are well. */
  readonly failedSensors?: readonly VehicleSensor[];
}

/** Water in the hull. No reading ever says that it is dry again. */
export interface Leak {
  readonly kind: 'leak';
  readonly timeS: number;
}

export interface VehicleMessage {
  readonly kind: 'message';
  readonly timeS: number;
  readonly severity: 'info' | 'warning' | 'danger';
  readonly text: string;
}

/** A beam as a codec knows it, before a clock or a log says when it came. */
export type UntimedBeam = Omit<SonarBeam, 'kind' | 'timeS'>;

/** Fresh water at about 20 degrees Celsius. */
export const FRESH_WATER_SOUND_SPEED_MPS = 1480;
