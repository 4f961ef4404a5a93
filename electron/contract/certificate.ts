import { z } from 'zod';
import { radians } from '../geometry/plane';
import { PAPER_PRECISION_RAD } from './conic';

/** A signature's pad is this many times as wide as it is high. */
export const SIGNATURE_ASPECT = 4;
export const SIGNATURE_LIMITS = { strokes: 60, points: 600 } as const;

const share = z.number().min(0).max(1);
const stroke = z.array(z.object({ x: share, y: share })).max(SIGNATURE_LIMITS.points);

/** What a technician adds to a calibration to certify it. Empty text is not stated. */
export const particularsSchema = z.object({
  serial: z.string().max(60),
  technician: z.string().max(80),
  /** What it was calibrated against. */
  reference: z.string().max(160),
  /** As it was drawn. Without any, a space is left to sign in. */
  signature: z.array(stroke).max(SIGNATURE_LIMITS.strokes),
});

/** The first two are at two sigma, and the last is RMS. */
export const conicTolerancesSchema = z.object({
  positionM: z.number().min(0.0001).max(1),
  yawRad: z.number().min(radians(0.01)).max(radians(45)),
  precisionRad: z.number().min(radians(0.01)).max(radians(45)),
});

export const lensTolerancesSchema = z.object({
  rmsPx: z.number().min(0.01).max(20),
  /** At two sigma. */
  focalShare: z.number().min(0.0001).max(0.5),
  /** Of the picture's parts, the least that the board must have been in. */
  seenShare: share,
});

export const conicFormSchema = particularsSchema.extend({ tolerances: conicTolerancesSchema });
export const lensFormSchema = particularsSchema.extend({ tolerances: lensTolerancesSchema });

export type Particulars = z.infer<typeof particularsSchema>;
export type ConicForm = z.infer<typeof conicFormSchema>;
export type LensForm = z.infer<typeof lensFormSchema>;

const NO_PARTICULARS: Particulars = { serial: '', technician: '', reference: '', signature: [] };

/** Its tolerances are those at which a drive has converged, and the paper's precision. */
export const BLANK_CONIC_FORM: ConicForm = {
  ...NO_PARTICULARS,
  tolerances: { positionM: 0.02, yawRad: radians(1), precisionRad: PAPER_PRECISION_RAD },
};

/** Within these, a lens widens the error bar of a size by little. */
export const BLANK_LENS_FORM: LensForm = {
  ...NO_PARTICULARS,
  tolerances: { rmsPx: 1, focalShare: 0.01, seenShare: 0.75 },
};
