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
  /** Absent for the standard model. */
  model: z.literal('fisheye').optional(),
  /** k1, k2, p1, p2, k3, k4, k5, k6, or a fisheye's k1 to k4. Those left off the end are zero. */
  distortion: z.array(z.number()).max(8),
  /** How far the calibration may be out, as a standard deviation. */
  errorPx: z.number().nonnegative().optional(),
  /** The same for the focal length, as a share of it. */
  focalSigmaShare: z.number().nonnegative().optional(),
});
export type Lens = z.infer<typeof lensSchema>;

/** As much of a lens as turns directions into pixels. */
export type Optics = Pick<Lens, 'intrinsics' | 'model' | 'distortion'>;

/** Raw: from the top left, with pixel centres on whole numbers. */
export interface Pixel {
  readonly xPx: number;
  readonly yPx: number;
}
