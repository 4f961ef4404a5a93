import { z } from 'zod';
import { radians, TURN_RAD, type Point, type Pose } from '../geometry/plane';
import { conicFormSchema } from './certificate';
import {
  lightSchema,
  MAX_LIGHTS,
  mirrorSchema,
  mountSchema,
  type MountEstimate,
  type SensorMount,
  type LightBearings,
} from './conic';
import type { Download } from './review';
import type { VideoPacket } from './video';

const wheelsSchema = z.object({
  diameterM: z.number().min(0.01).max(2),
  countsPerTurn: z.number().min(1).max(1e7),
  wheelbaseM: z.number().min(0.02).max(5),
  /** Which encoders count down as the robot goes forward. */
  reversed: z.enum(['neither', 'left', 'right', 'both']),
});

/** All that is set on the bench, short of the mount. */
const sensorSchema = z.object({
  /** The cone's angle at its tip, and the camera's field of view. */
  coneRad: z.number().min(radians(45)).max(radians(150)),
  viewRad: z.number().min(radians(10)).max(radians(120)),
  /** Null to have it found. */
  mirror: mirrorSchema.nullable(),
  /** Whether anticlockwise in the picture is clockwise in the room. Null until it is checked. */
  isMirrored: z.boolean().nullable(),
  /** The first is the one that is calibrated on. */
  lights: z
    .array(lightSchema)
    .max(MAX_LIGHTS)
    .refine(
      (lights) => new Set(lights.map(({ name }) => name)).size === lights.length,
      'two lights have the same name',
    ),
  wheels: wheelsSchema,
});

export const calibrationSchema = sensorSchema.extend({
  savedAt: z.iso.datetime(),
  isSimulated: z.boolean(),
  mirror: mirrorSchema,
  isMirrored: z.boolean(),
  mount: mountSchema,
});

export type Wheels = z.infer<typeof wheelsSchema>;
export type Sensor = z.infer<typeof sensorSchema>;
export type Calibration = z.infer<typeof calibrationSchema>;

const nothing = z.object({});
const angleRad = z
  .number()
  .min(-10 * TURN_RAD)
  .max(10 * TURN_RAD);

export const BENCH_COMMANDS = {
  'bench.start': z.object({ source: z.enum(['live', 'simulated']) }),
  'bench.stop': nothing,
  'bench.set': sensorSchema.partial(),
  /** The robot is about to be turned to its left. */
  'bench.checkHandedness': nothing,
  'bench.teach': mirrorSchema
    .pick({ xPx: true, yPx: true })
    .extend({ name: lightSchema.shape.name }),
  /** The sensor now stands at this angle, anticlockwise. */
  'bench.mark': z.object({ angleRad }),
  'bench.clearMarks': nothing,
  'bench.record': z.object({ isRecording: z.boolean() }),
  'bench.save': nothing,
  /** Makes the saved calibration's certificate again, with these particulars. */
  'bench.certify': conicFormSchema,
  'bench.export': z.object({ file: z.enum(['calibration', 'certificate', 'run']) }),

  'bench.turnRobot': z.object({ angleRad }),
  'bench.driveRobot': z.object({ style: z.enum(['well', 'badly', 'stop']) }),
  'bench.defocusRobot': z.object({ defocus: z.number().min(0).max(1) }),
};

export interface BenchResults {
  'bench.export': Download;
}

/** One known angle of the precision check. */
export interface Mark {
  readonly angleRad: number;
  readonly errorRad: number;
}

export interface RunState {
  readonly phase: 'recording' | 'solving' | 'ended';
  readonly estimate: MountEstimate | null;
  /** The paper's figure 10. */
  readonly history: readonly { readonly distanceM: number; readonly mount: SensorMount }[];
  /** By dead reckoning from where it began. */
  readonly trail: readonly Point[];
  readonly pose: Pose;
  readonly light: Point | null;
}

export interface SimulatedRobotState {
  readonly style: 'well' | 'badly' | 'stop';
  readonly defocus: number;
  /** How far it has been turned by hand. */
  readonly turnedRad: number;
  readonly truth: Pick<SensorMount, 'phiRad' | 'rhoM' | 'thetaRad'>;
}

export interface OpenBench {
  readonly source: 'live' | 'simulated';
  readonly sensor: Sensor;
  /** What to do about each device that is not up. */
  readonly faults: readonly string[];
  readonly picture: VideoPacket | null;
  /** In the sensor's frame. Null unless it is fresh. */
  readonly sighting: LightBearings | null;
  /** The saved mount, for as long as it fits the sensor as it is set. */
  readonly mount: SensorMount | null;
  /** What the bench is watching the light for. */
  readonly awaiting: 'turn' | 'mark' | null;
  readonly marks: readonly Mark[];
  readonly run: RunState | null;
  /** Why there is nothing to save. */
  readonly obstacle: string | null;
  readonly saved: SavedCalibration | null;
  readonly robot: SimulatedRobotState | null;
}

export interface SavedCalibration {
  readonly path: string;
  readonly calibration: Calibration;
}

export type BenchState =
  OpenBench | { readonly source: 'none'; readonly saved: SavedCalibration | null };

export const NO_BENCH: BenchState = { source: 'none', saved: null };

/** The paper's mirror and camera, on a small robot. */
export const NEW_SENSOR: Sensor = {
  coneRad: radians(92),
  viewRad: radians(40),
  mirror: null,
  isMirrored: null,
  lights: [],
  wheels: { diameterM: 0.1, countsPerTurn: 4096, wheelbaseM: 0.35, reversed: 'neither' },
};
