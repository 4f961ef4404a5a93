import { z } from 'zod';
import { choicesSchema, footageOptionsSchema } from './footage';
import { inspectionNameSchema } from './inspection';

const name = z.string().min(1).max(500);

export const FOOTAGE_COMMANDS = {
  /** As `window.beginUpload`, but to the disk that the inspections are on. */
  'footage.beginUpload': z.object({ name }),
  /** It takes the place of any file of the same name, and a lens that of any other. */
  'footage.add': z.object({ upload: z.int(), modifiedMs: z.number().min(0).max(4e12) }),
  'footage.remove': z.object({ name }),
  'footage.place': footageOptionsSchema,
  /** A JPEG of one of a draft's pictures. */
  'footage.picture': z.object({ timeS: z.number() }),
  'footage.finish': choicesSchema.extend({ name: inspectionNameSchema }),
  'footage.cancel': z.object({}),
  'footage.discard': z.object({}),
};

export interface FootageResults {
  'footage.beginUpload': number;
  'footage.picture': Uint8Array;
}
