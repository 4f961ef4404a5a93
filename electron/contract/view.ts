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
  /** The face could not be made out, so the picture does not count as having seen it. */
  isObscured: z.boolean().optional(),
});

export type View = z.infer<typeof viewSchema>;

/** A view of another frame than the picture's own must be about as good. */
const VIEW_SLACK_S = 0.15;

/** The one that serves for a camera's picture of a time, if any does. */
export function nearestView<Taken extends { readonly camera: string; readonly timeS: number }>(
  views: readonly Taken[],
  camera: string,
  timeS: number,
): Taken | undefined {
  const gapS = (view: Taken): number => Math.abs(view.timeS - timeS);
  return views
    .filter((view) => view.camera === camera && gapS(view) <= VIEW_SLACK_S)
    .sort((a, b) => gapS(b) - gapS(a))
    .at(-1);
}
