import { z } from 'zod';

/** A camera's calibration, in OpenCV's conventions. */
export const lensSchema = z.object({
  size: z.object({ widthPx: z.int().positive(), heightPx: z.int().positive() }),
  intrinsics: z.object({
    fxPx: z.number().positive(),
    fyPx: z.number().positive(),
    cxPx: z.number(),
    cyPx: z.number(),
  }),
  /** k1, k2, p1, p2, k3, k4, k5, k6. Those left off the end are zero. */
  distortion: z.array(z.number()).max(8),
});
