import { z } from 'zod';
import { fileNameSchema, findingEditSchema, findingSchema, shotSchema, type Shot } from './finding';

const number = z.number().int();
const { lossDepthM, priority } = findingEditSchema.shape;
const ofShot = z.object({ number, file: fileNameSchema });

export const FINDING_COMMANDS = {
  /** What is left out stays as it is, and null takes a value away. */
  'findings.edit': findingEditSchema.partial().extend({
    number,
    lossDepthM: lossDepthM.nullable(),
    priority: priority.nullable(),
  }),
  'findings.draw': ofShot.extend({ marks: shotSchema.shape.marks }),
  /** Puts the finding at a point of one of its stills. */
  'findings.pin': ofShot.extend({ at: shotSchema.shape.pin.unwrap() }),
  /** Without a place, it goes back to where it was measured. */
  'findings.place': z.object({ number, given: findingSchema.shape.given }),
  /** Decodes the video about a time of its recording, into the state's `frames`. */
  'findings.readFrames': z.object({ number, timeS: z.number() }),
  'findings.closeFrames': z.object({}),
  /** One of those frames becomes a still: a further one, or in place of one with no marks. */
  'findings.keepFrame': ofShot.extend({ replaces: fileNameSchema.optional() }),
  'findings.leadWith': ofShot,
  'findings.removeStill': ofShot,
};

/** Among a window's files, under this name, lie the frames that were last read. */
export const FRAMES_FOLDER = 'frames';

/** A frame that could become a still. Its sharpness is a share of the sharpest's. */
export interface NearbyFrame extends Shot {
  /** Absent if the finding is out of its picture. */
  readonly sharpness?: number;
}

export interface NearbyFrames {
  readonly number: number;
  readonly frames: readonly NearbyFrame[];
}
