import { z } from 'zod';

export const ADVICE = ['closer', 'slower'] as const;
export const STATUSES = ['searching', 'tracking', 'coasting', 'lost'] as const;

const always = {
  frame: z.number(),
  timeS: z.number(),
  /** Whether the face can be made out in this very picture. */
  isClear: z.boolean(),
  advice: z.enum(ADVICE).optional(),
};

const fixSchema = z.object({
  /** To the right along the face, from where the camera first saw it. */
  stationM: z.number(),
  stationSigmaM: z.number(),
  /** Of all its lengths, as a share. */
  scaleSigmaShare: z.number(),
  /** Minus the depth. With no depth sensor, it counts from the first picture too. */
  elevationM: z.number(),
  standOffM: z.number(),
  rightMps: z.number(),
  closingMps: z.number(),
  /** How far to the camera's right a long, dark, upright line runs, if one does. */
  lineM: z.number().optional(),
});

/** Where a camera is along the face, by its own pictures. */
export const faceEstimateSchema = z.discriminatedUnion('status', [
  fixSchema.extend({ ...always, status: z.enum(['tracking', 'coasting']) }),
  z.object({ ...always, status: z.enum(['searching', 'lost']) }),
]);

export type FaceFix = z.infer<typeof fixSchema>;
export type FaceEstimate = z.infer<typeof faceEstimateSchema>;
