import { z } from 'zod';
import { radians, TURN_RAD } from '../geometry/plane';
import { lensSchema } from './lens';
import { linkSchema, type LinkSettings } from './link';
import { MODEL_IDS, MODELS } from './models';
import { CAMERA_TRACKERS } from './vision';

const offsetM = z.number().min(-10).max(10);

/** Where a sensor sits on the vehicle, and which way it faces. */
const mountSchema = z.object({
  forwardM: offsetM,
  starboardM: offsetM,
  downM: offsetM,
  yawRad: z.number().min(-TURN_RAD).max(TURN_RAD),
  /** Applied after the yaw, and in this order. A DVL that is pitched a quarter turn looks ahead. */
  pitchRad: z.number().min(-TURN_RAD).max(TURN_RAD).optional(),
  rollRad: z.number().min(-TURN_RAD).max(TURN_RAD).optional(),
  /** Rolled a further half turn about its own forward axis. */
  isInverted: z.boolean(),
});

const column = z.number().int().min(1).max(200);
const scaled = z.object({ column, scale: z.number() });
const columnsSchema = z.object({
  count: column,
  status: column.optional(),
  surgeMps: scaled,
  swayMps: scaled,
  heaveMps: scaled.optional(),
  headingDeg: scaled.optional(),
  pitchDeg: scaled.optional(),
  rollDeg: scaled.optional(),
  depthM: scaled.optional(),
});

export const VIEW_RAD = { least: radians(5), most: radians(170) };

const deviceSchema = z.object({
  name: z.string().trim().min(1, 'a device needs a name').max(60),
  model: z.enum(MODEL_IDS),
  link: linkSchema,
  mount: mountSchema,
  /** For a camera: its horizontal field of view under water. */
  viewRad: z.number().min(VIEW_RAD.least).max(VIEW_RAD.most).optional(),
  /** Its picture's width over its height. */
  aspect: z.number().min(0.25).max(4).optional(),
  /** Its calibration, which takes the place of those two. */
  lens: lensSchema.optional(),
  /** A camera that is not on the vehicle shows nothing of the face. */
  isAshore: z.boolean().optional(),
  /** Nor does one that looks at the bed. */
  isDownward: z.boolean().optional(),
  /** The tracker that runs on its picture from the start of each dive. */
  tracks: z.enum(CAMERA_TRACKERS).optional(),
  /** For an Argonaut whose samples are not in the usual order. */
  columns: columnsSchema.optional(),
  /** For NMEA: the sentence that gives the vehicle's own depth, if that is not DBS. */
  depthSentence: z.enum(['DBS', 'DBT', 'DPT']).optional(),
});

/** One vehicle's devices, and the water that it works in. */
export const profileSchema = z.object({
  name: z.string().trim().min(1, 'a profile needs a name').max(60),
  water: z.object({
    kind: z.enum(['fresh', 'salt']),
    soundSpeedMps: z.number().min(1300).max(1700),
  }),
  lowVoltageV: z.number().min(0).max(1000).optional(),
  devices: z
    .array(deviceSchema)
    .max(32)
    .refine(
      (devices) =>
        devices.every(({ model, link }) =>
          MODELS[model].links.some(({ kind }) => kind === link.kind),
        ),
      'a device cannot be reached that way',
    )
    .refine(
      (devices) => new Set(devices.map(({ name }) => name)).size === devices.length,
      'two devices have the same name',
    ),
});

export type Mount = z.infer<typeof mountSchema>;
export type Device = z.infer<typeof deviceSchema>;
export type Profile = z.infer<typeof profileSchema>;

/** For a recording, which may be handed to a client: without the cameras' passwords. */
export function withoutSecrets(profile: Profile): Profile {
  const bare = (link: LinkSettings): LinkSettings =>
    link.kind === 'rtsp'
      ? { ...link, url: link.url.replace(/\/\/.*@/, '//').replace(/\?.*/, '') }
      : link;
  return {
    ...profile,
    devices: profile.devices.map((device) => ({ ...device, link: bare(device.link) })),
  };
}
