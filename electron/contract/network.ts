import { z } from 'zod';
import { distort, isWithinFold, undistort, type Normalised } from '../geometry/lens';
import {
  plus,
  rotationMatrix,
  scaled,
  turned,
  turnedBack,
  unit,
  type Matrix3,
  type Vector3,
} from '../geometry/space';
import type { Estimate } from './estimates';
import { lensSchema } from './lens';

export type { Matrix3, Vector3 };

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
  /** How far the calibration may be out, as a standard deviation. */
  errorPx: z.number().nonnegative().optional(),
});
export type NetworkCamera = z.infer<typeof networkCameraSchema>;
export type Lens = Pick<NetworkCamera, 'intrinsics' | 'distortion'>;

/** Raw: from the top left, with pixel centres on whole numbers. */
export interface Pixel {
  readonly xPx: number;
  readonly yPx: number;
}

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

/** Where a point shows, which may be outside the picture. Undefined behind or beside the camera. */
export function project(camera: Lens & { pose: CameraPose }, pointM: Vector3): Pixel | undefined {
  const [x, y, depthM] = inCameraFrame(camera.pose, pointM);
  const point = { x: x / depthM, y: y / depthM };
  return depthM > 0 && isWithinFold(camera, point) ? distort(camera, point) : undefined;
}

export function isInPicture({ size }: Pick<NetworkCamera, 'size'>, { xPx, yPx }: Pixel): boolean {
  return xPx >= -0.5 && yPx >= -0.5 && xPx <= size.widthPx - 0.5 && yPx <= size.heightPx - 0.5;
}

export function inCameraFrame(pose: CameraPose, pointM: Vector3): Vector3 {
  return plus(turned(rotationMatrix(pose.rotationRad), pointM), pose.translationM);
}

export function cameraCentre({ pose }: { pose: CameraPose }): Vector3 {
  return scaled(turnedBack(rotationMatrix(pose.rotationRad), pose.translationM), -1);
}

/** A unit vector in the world, from the camera's centre. */
export function rayThrough(camera: NetworkCamera, pixel: Pixel): Vector3 {
  const { x, y } = undistort(camera, pixel);
  return unit(turnedBack(rotationMatrix(camera.pose.rotationRad), [x, y, 1]));
}

/** Clockwise from the picture's top left. */
export function cornerRays(camera: NetworkCamera): Vector3[] {
  const [right, bottom] = [camera.size.widthPx - 0.5, camera.size.heightPx - 0.5];
  return [
    { xPx: -0.5, yPx: -0.5 },
    { xPx: right, yPx: -0.5 },
    { xPx: right, yPx: bottom },
    { xPx: -0.5, yPx: bottom },
  ].map((corner) => rayThrough(camera, corner));
}

/** An ideal lens with square pixels, which sees `viewRad` from the left edge to the right. */
export function intrinsicsOfView(
  { widthPx, heightPx }: NetworkCamera['size'],
  viewRad: number,
): NetworkCamera['intrinsics'] {
  const focalPx = widthPx / 2 / Math.tan(viewRad / 2);
  return { fxPx: focalPx, fyPx: focalPx, cxPx: (widthPx - 1) / 2, cyPx: (heightPx - 1) / 2 };
}

/** A mote reports normalised coordinates, undistorted; a detection is in its camera's raw pixels. */
export function detectionOf(
  sighting: Normalised & { readonly timeS: number; readonly pose?: CameraPose },
  camera: NetworkCamera,
): Detection {
  const { timeS, pose } = sighting;
  return { timeS, camera: camera.id, ...distort(camera, sighting), ...(pose && { pose }) };
}
