import { z } from 'zod';
import type { Matrix3, Vector3 } from '../geometry/space';
import type { Estimate } from './estimates';
import { lensSchema, type Pixel } from './lens';

export type { Matrix3, Pixel, Vector3 };

export const NETWORK_METHODS = ['eif', 'ml', 'active'] as const;
export type NetworkMethod = (typeof NETWORK_METHODS)[number];

const vector = z.tuple([z.number(), z.number(), z.number()]).readonly();

/**
 * World to camera, as OpenCV's rvec and tvec. A camera's axes are right, down and ahead. The world
 * is any right-handed frame; the console's is north, east, down, with the water at z = 0.
 */
export const cameraPoseSchema = z.object({ rotationRad: vector, translationM: vector });
export type CameraPose = z.infer<typeof cameraPoseSchema>;

export const networkCameraSchema = lensSchema.extend({
  id: z.string().min(1),
  pose: cameraPoseSchema,
});
export type NetworkCamera = z.infer<typeof networkCameraSchema>;

export const detectionSchema = z.object({
  timeS: z.number(),
  camera: z.string(),
  xPx: z.number(),
  yPx: z.number(),
  sigmaPx: z.number().positive().optional(),
  /** From a camera that moves. It stands until the camera reports another. */
  pose: cameraPoseSchema.optional(),
});
export type Detection = z.infer<typeof detectionSchema>;

export type NetworkInput =
  | ({ readonly kind?: 'detection' } & Detection)
  | { readonly kind: 'battery'; readonly camera: string; readonly share: number }
  /** Time has passed with nothing seen. */
  | { readonly kind: 'tick'; readonly timeS: number };

export interface NetworkFix {
  readonly positionM: Vector3;
  /** Absent for `ml`, which has no model of motion. */
  readonly velocityMps?: Vector3;
  /** Of the position. */
  readonly covarianceM2: Matrix3;
}

export type NetworkEstimate = Estimate<NetworkFix> & {
  /** Detections consumed at this time so far, outliers included. */
  readonly measurements: number;
  /** The ids of the cameras that should be on. */
  readonly camerasOn: readonly string[];
};

const always = {
  timeS: z.number(),
  measurements: z.int().nonnegative(),
  camerasOn: z.array(z.string()),
};
export const networkEstimateSchema: z.ZodType<NetworkEstimate> = z.discriminatedUnion('status', [
  z.object({ ...always, status: z.enum(['searching', 'lost']) }),
  z.object({
    ...always,
    status: z.enum(['tracking', 'coasting']),
    positionM: vector,
    velocityMps: vector.optional(),
    covarianceM2: z.tuple([vector, vector, vector]),
  }),
]);
