import { z } from 'zod';
import { footageSchema } from './footage';
import { siteSchema } from './site';

const recording = z.string().max(255);

/** A moment at which the vehicle's station was set, and not reckoned. */
const resetSchema = z.object({
  timeS: z.number(),
  /** The pilot's word; a correction of that in the dive; or a positioning system. */
  by: z.enum(['fix', 'correction', 'positioning']),
  /** Absent if the station was not known before. */
  from: z.object({ valueM: z.number(), sigmaM: z.number().min(0) }).optional(),
  toM: z.number(),
});

/** What a dive's places were counted from, as its recording has it, and what was put right since. */
export const diveRecordSchema = z.object({
  recording,
  /** Each holds from its time on. Without a site it is zero. */
  levels: z.array(z.object({ timeS: z.number(), poolLevelM: z.number() })),
  resets: z.array(resetSchema),
  /** For the whole dive, in place of `levels`. */
  poolLevelM: siteSchema.shape.poolLevelM.optional(),
  /** `reset` counts from zero in `resets`. A fix with no station is undone. */
  corrections: z
    .array(z.object({ reset: z.number().int().min(0), stationM: z.number().nullable() }))
    .optional(),
  /** Present if the dive was imported. */
  footage: footageSchema.optional(),
});

/** What a recording saw up to a time, or at all, no longer counts as coverage. */
export const forgottenSchema = z.object({ recording, untilS: z.number().optional() });

export type Reset = z.infer<typeof resetSchema>;
export type DiveRecord = z.infer<typeof diveRecordSchema>;

/** A fix by the pilot. `stationM` is what counts now, and is null if it was undone. */
export interface Fix {
  readonly reset: number;
  readonly timeS: number;
  readonly givenM: number;
  readonly stationM: number | null;
}
