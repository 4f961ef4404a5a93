import { z } from 'zod';
import { VEHICLE_SENSORS } from '../../native-bridge/readings';
import { frameIdOf, timeOfFrame } from '../../native-bridge/video/packet';
import { sticksSchema } from '../contract/piloting';
import { siteSchema } from '../contract/site';
import { detectionSchema, networkEstimateSchema } from '../contract/network';
import { networkSetupSchema } from '../contract/network-setup';
import { ADVICE, faceEstimateSchema, STATUSES } from '../contract/odometry';
import { pipelineEstimateSchema } from '../contract/pipeline';
import { vesselEstimateSchema } from '../contract/vessel';
import { cameraTaskSchema, guardZoneSchema } from '../contract/vision';
import { viewSchema } from '../contract/view';
import { profileSchema } from '../contract/profile';
import type { Sample, SampleOf } from '../contract/samples';

export type JsonKind = Exclude<Sample['kind'], 'video'>;

const number = z.number();
const maybe = number.optional();
const bytes = z.codec(z.string().meta({ contentEncoding: 'base64' }), z.instanceof(Uint8Array), {
  decode: (text) => new Uint8Array(Buffer.from(text, 'base64')),
  encode: (data) => Buffer.from(data).toString('base64'),
});

function sample<Kind extends JsonKind, Shape extends z.ZodRawShape>(
  kind: Kind,
  shape: Shape,
): z.ZodObject<{ kind: z.ZodLiteral<Kind>; timeS: z.ZodNumber } & Shape> {
  return z.object({ kind: z.literal(kind), timeS: number, ...shape });
}

/**
 * Video keeps its times to the nanosecond. Older recordings kept more digits of the same time in a
 * frame's view, and those are dropped on reading so that the two agree again.
 */
const frameTimeS = number.overwrite((timeS) => timeOfFrame(frameIdOf({ timeS })));
const measured = z.object({ valueM: number, sigmaM: number });
const wall = { distanceM: number, angleRad: number, curvaturePerM: number };
const lockedWall = sample('wall', {
  status: z.enum(['tracking', 'coasting']),
  ...wall,
  distanceSigmaM: number,
  angleSigmaRad: number,
  leanRad: maybe,
  leanSigmaRad: maybe,
});

/**
 * The JSON channels of a recording, as they lie on disk. Recordings outlive the code that made
 * them: a channel's id never changes, and a field that is added must be optional.
 */
export const SAMPLE_CHANNELS: {
  readonly [Kind in JsonKind]: readonly [id: number, schema: z.ZodType<SampleOf<Kind>>];
} = {
  raw: [1, sample('raw', { device: z.string(), direction: z.enum(['in', 'out']), bytes })],
  sonar: [
    2,
    sample('sonar', {
      bearingRad: number,
      rangeM: number.positive(),
      bins: bytes,
      fanRad: maybe,
      spanDb: maybe,
    }),
  ],
  heading: [3, sample('heading', { headingRad: number })],
  velocity: [4, sample('velocity', { surgeMps: number, swayMps: number, heaveMps: maybe })],
  depth: [5, sample('depth', { depthM: number })],
  attitude: [6, sample('attitude', { rollRad: number, pitchRad: number, yawRateRadps: maybe })],
  position: [7, sample('position', { latitudeRad: number, longitudeRad: number, sigmaM: number })],
  wheels: [8, sample('wheels', { leftCounts: number, rightCounts: number })],
  battery: [9, sample('battery', { voltageV: number, currentA: maybe, remaining: maybe })],
  vehicle: [
    10,
    sample('vehicle', {
      isArmed: z.boolean(),
      mode: z.string(),
      lights: maybe,
      tilt: maybe,
      gain: maybe,
      failedSensors: z.array(z.enum(VEHICLE_SENSORS)).optional(),
    }),
  ],
  leak: [11, sample('leak', {})],
  message: [
    12,
    sample('message', { severity: z.enum(['info', 'warning', 'danger']), text: z.string() }),
  ],
  settings: [
    13,
    sample('settings', {
      profile: profileSchema,
      site: siteSchema.optional(),
      tasks: z.array(z.object({ camera: z.string(), task: cameraTaskSchema })).optional(),
      guardZones: z.array(guardZoneSchema).optional(),
      network: networkSetupSchema.optional(),
      scan: z.object({
        rangeM: number,
        sectorRad: number,
        centreRad: maybe,
        stepRad: number,
        gain: number,
      }),
    }),
  ],
  command: [
    14,
    sample('command', { command: z.string(), args: z.record(z.string(), z.unknown()) }),
  ],
  alarm: [
    15,
    sample('alarm', {
      cause: z.string(),
      level: z.enum(['warning', 'danger']),
      text: z.string(),
      isRaised: z.boolean(),
    }),
  ],
  pose: [
    16,
    sample('pose', {
      xM: number,
      yM: number,
      headingRad: number,
      hasHeading: z.boolean(),
      hasVelocity: z.boolean(),
    }),
  ],
  wall: [
    17,
    z.discriminatedUnion('status', [
      lockedWall,
      sample('wall', { status: z.enum(['searching', 'lost']) }),
    ]),
  ],
  truth: [18, sample('truth', { ...wall, stationM: number, elevationM: number })],
  sticks: [19, sample('sticks', sticksSchema.shape)],
  assist: [
    20,
    sample('assist', { mode: z.enum(['manual', 'wall hold', 'survey', 'follow pipe']) }),
  ],
  place: [
    21,
    sample('place', {
      station: measured.optional(),
      elevation: measured.optional(),
      upMps: maybe,
      rightMps: maybe,
      wall: z
        .object({
          standOff: measured,
          yawRad: number,
          yawSigmaRad: number,
          leanRad: maybe,
          leanSigmaRad: maybe,
          closingMps: number,
          isSpeedMeasured: z.boolean(),
        })
        .optional(),
      camera: z.object({ status: z.enum(STATUSES), advice: z.enum(ADVICE).optional() }).optional(),
      joint: z.object({ name: z.string(), stationM: number }).optional(),
      tetherTurns: number,
    }),
  ],
  view: [22, sample('view', { timeS: frameTimeS, camera: z.string(), ...viewSchema.shape })],
  pipeline: [23, sample('pipeline', { camera: z.string() }).and(pipelineEstimateSchema)],
  vessels: [24, sample('vessels', { camera: z.string(), ...vesselEstimateSchema.shape })],
  detection: [25, sample('detection', detectionSchema.shape)],
  marker: [26, sample('marker', {}).and(networkEstimateSchema)],
  ranges: [
    27,
    sample('ranges', {
      points: z.array(z.object({ forwardM: number, starboardM: number, downM: number })),
    }),
  ],
  standOff: [28, sample('standOff', { standOffM: number })],
  face: [29, sample('face', { camera: z.string() }).and(faceEstimateSchema)],
};
