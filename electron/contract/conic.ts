import { z } from 'zod';
import { radians, TURN_RAD, type Point } from '../geometry/plane';
import type { Estimate } from './estimates';

// The conic sensor keeps its paper's axes: x forward, y to the left, and angles anticlockwise.

export const MAX_LIGHTS = 32;
/** How well the paper's sensor measures a bearing. */
export const PAPER_PRECISION_RAD = radians(0.25);
/** A drive has converged within these. A centimetre costs 0.2 degrees at 3 m (the paper's section 5). */
export const CONVERGED = { positionSigmaM: 0.01, yawSigmaRad: radians(0.5) } as const;

const pixels = z.number().min(-20_000).max(20_000);
const angleRad = z.number().min(-TURN_RAD).max(TURN_RAD);

/** The mirror's outline in a picture of a given size. */
export const mirrorSchema = z.object({
  xPx: pixels,
  yPx: pixels,
  radiusPx: pixels.min(16),
  width: pixels.int().min(1),
  height: pixels.int().min(1),
});

export const lightSchema = z.object({
  name: z.string().trim().min(1, 'a light needs a name').max(30),
  /** From red, through green at a third of a turn. */
  hueRad: angleRad,
});

/** The sensor stands `rho` from the centre at `phi` from the heading, and points `phi + theta`. */
export const mountSchema = z.object({
  phiRad: angleRad,
  rhoM: z.number().min(0),
  thetaRad: angleRad,
  phiSigmaRad: z.number().min(0),
  rhoSigmaM: z.number().min(0),
  thetaSigmaRad: z.number().min(0),
  /** Of `phi + theta`, which is known far better than either. */
  yawSigmaRad: z.number().min(0),
  /** In the direction that is known least well. */
  positionSigmaM: z.number().min(0),
});

export type Mirror = z.infer<typeof mirrorSchema>;
export type Light = z.infer<typeof lightSchema>;
export type SensorMount = z.infer<typeof mountSchema>;

export interface Bearing {
  readonly bearingRad: number;
  readonly sigmaRad: number;
}

/** A coloured glow in the mirror. */
export interface Spot extends Bearing {
  /** Null for a colour that has not been taught. */
  readonly light: string | null;
  readonly xPx: number;
  readonly yPx: number;
  readonly diameterPx: number;
  readonly hueRad: number;
  /** The share of it that has burnt out to white. */
  readonly saturation: number;
  /** How far its peak stands above its surroundings, of 255. */
  readonly contrast: number;
}

/** What one frame shows. */
export interface LightBearings {
  readonly frame: number;
  readonly timeS: number;
  /** Null while it has not been found. */
  readonly mirror: Mirror | null;
  readonly lights: readonly (Estimate<Bearing> & { readonly name: string })[];
  /** The strongest first, with those that are too saturated to give a bearing. */
  readonly spots: readonly Spot[];
  /** Runs of the taught colours, each as row, first column, length and the light's index. */
  readonly mask: readonly number[];
}

/** One row of a calibration run. Travel is cumulative. */
export interface DriveSample {
  readonly timeS: number;
  readonly leftM: number;
  readonly rightM: number;
  /** In the sensor's frame. Absent while the light is unseen. */
  readonly bearingRad?: number;
}

/** What a run may still lack, and what to do about it. */
export const DRIVE_ADVICE = {
  bearings: 'The light was hardly seen. Keep it in view of the mirror while you drive.',
  travel: 'The robot has hardly travelled. Drive figures of eight a metre or two from the light.',
  turns:
    'Driving straight cannot show where the sensor stands. Turn left and right, in figures of eight.',
  variety: 'One steady curve cannot show the mount. Turn left and right by turns.',
  handedness:
    'The bearings turn the wrong way for these wheels. Check the handedness, and that left and right are not swapped.',
  agreement:
    'The bearings do not fit the wheels. Check the wheel size and wheelbase, and that the light stands still.',
  more: 'The mount is not yet known well enough. Drive on, nearer the light, so that it is seen from every side.',
} as const;

export type DriveLack = keyof typeof DRIVE_ADVICE;

/** What the default method learns besides the mount. */
export interface DriveQuality {
  readonly bearingSigmaRad: number;
  /** Of one wheel's travel, after a metre. */
  readonly wheelSigmaM: number;
  readonly wheelbaseM: number;
  /** How late the bearings are on the wheels. */
  readonly lagS: number;
  readonly rejected: number;
}

export interface MountEstimate {
  /** How many rows it rests on, and how many of them have a bearing. */
  readonly samples: number;
  readonly bearings: number;
  readonly distanceM: number;
  /** Null once it has converged. */
  readonly lack: DriveLack | null;
  /** Null until there is enough to fit. */
  readonly mount: SensorMount | null;
  /** From the robot, at the last row. */
  readonly light: Point | null;
  readonly quality: DriveQuality | null;
}
