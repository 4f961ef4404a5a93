import { z } from 'zod';
import { boxSchema, xySchema } from './box';

const vesselSchema = z.object({
  /** From 1, and never used twice. */
  id: z.number().int().positive(),
  status: z.enum(['tracking', 'coasting']),
  box: boxSchema,
  /** Pixels a second in the picture, so it includes any turning of the camera. */
  velocity: xySchema,
});

/** What the vessel tracker makes of one frame. */
export const vesselEstimateSchema = z.object({
  timeS: z.number(),
  frame: z.number().int().nonnegative(),
  width: z.number().int().positive(),
  height: z.number().int().positive(),
  /** That of the best-held vessel; with none, whether there has been one. */
  status: z.enum(['searching', 'tracking', 'coasting', 'lost']),
  vessels: z.array(vesselSchema),
});

export type Vessel = Readonly<z.infer<typeof vesselSchema>>;
export type VesselEstimate = Readonly<z.infer<typeof vesselEstimateSchema>>;
