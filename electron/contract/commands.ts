import { z } from 'zod';
import { radians, TURN_RAD } from './geometry';
import { UPLOAD_CHUNK_BYTES } from './messages';
import { preferencesSchema } from './preferences';

const nothing = z.object({});
const upload = z.number().int();
const lookRad = z.number().min(-TURN_RAD).max(TURN_RAD);

/** All that a window may ask of the station. Arguments are checked against these on arrival. */
export const COMMANDS = {
  'source.simulate': z.object({ dam: z.enum(['straight', 'arched']) }),
  'source.close': nothing,
  'sonar.configure': z
    .object({
      rangeM: z.number().min(1).max(100),
      sectorRad: z.number().min(radians(10)).max(TURN_RAD),
      stepRad: z.number().min(radians(0.2)).max(radians(9)),
      gain: z.number().min(0).max(1),
    })
    .partial(),

  // A window sends a file's bytes, and can never name a path on the station's disk.
  'upload.begin': z.object({ name: z.string().min(1).max(500) }),
  'upload.append': z.object({
    upload,
    bytes: z.instanceof(Uint8Array).refine(({ length }) => length <= UPLOAD_CHUNK_BYTES),
  }),
  'upload.discard': z.object({ upload }),

  'log.open': z.object({
    uploads: z.array(upload).min(1).max(2),
    rangeM: z.number().min(0.1).max(1000).optional(),
  }),
  'log.restart': z.object({ lookRad }),
  'playback.set': z
    .object({ isPaused: z.boolean(), speed: z.number().min(0.25).max(16) })
    .partial(),

  'alarm.dismiss': z.object({ cause: z.string().max(500) }),
  'preferences.set': preferencesSchema.partial(),
};

/** What commands answer with. The rest answer with nothing. */
interface Results {
  'upload.begin': number;
  'log.open': 'playing' | 'needs range';
}

export type CommandName = keyof typeof COMMANDS;
export type ArgumentsOf<Name extends CommandName> = z.infer<(typeof COMMANDS)[Name]>;
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- it is a return type
export type ResultOf<Name extends CommandName> = Name extends keyof Results ? Results[Name] : void;
