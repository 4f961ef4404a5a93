import { z } from 'zod';
import { lensSchema } from './lens';

const measured = z.object({ valueM: z.number(), sigmaM: z.number().min(0) });

/** A `CameraView`, with where on the dam it was and how well all that is known. */
export const viewSchema = z.object({
  /** Of the camera itself. */
  station: measured.optional(),
  elevation: measured.optional(),
  /** The stations gained in a metre to the right. */
  rightward: z.literal([1, -1]),
  standOffM: z.number(),
  standOffSigmaM: z.number(),
  yawRad: z.number(),
  yawSigmaRad: z.number(),
  leanSigmaRad: z.number().optional(),
  pitchRad: z.number(),
  rollRad: z.number(),
  curvaturePerM: z.number(),
  leanRad: z.number().optional(),
  metresAStation: z.number().positive().optional(),
  lens: lensSchema.optional(),
  viewRad: z.number().positive().max(3.1),
  aspect: z.number().positive(),
  speedMps: z.number(),
});

export type View = z.infer<typeof viewSchema>;
