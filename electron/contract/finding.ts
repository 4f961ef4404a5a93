import { z } from 'zod';
import { viewSchema } from './view';

export const USUAL_FINDING_TYPES = [
  'crack',
  'spall',
  'delamination',
  'scaling',
  'abrasion or cavitation',
  'exposed reinforcement',
  'corrosion',
  'joint damage',
  'efflorescence or staining',
  'seepage',
  'scour',
  'debris',
  'sediment',
  'marine growth',
] as const;

/** How soon a finding should be acted on, from the most pressing. */
export const PRIORITIES = ['immediate', 'high', 'medium', 'low', 'monitor'] as const;
export type Priority = (typeof PRIORITIES)[number];

/** A bare file name, so that a folder from elsewhere can point at nothing outside itself. */
export const fileNameSchema = z
  .string()
  .regex(/^\w[\w.-]{0,119}$/, 'that is not a plain file name');

const share = z.number().min(0).max(1);

/** Something drawn on a still. A length or a width is a line, and an area a closed outline. */
const markSchema = z.object({
  kind: z.enum(['length', 'width', 'area', 'sketch']),
  points: z
    .array(z.object({ x: share, y: share }))
    .min(2)
    .max(2000),
});

/** What the user can change. Empty text means not stated. */
export const findingEditSchema = z.object({
  type: z.string().max(100),
  grade: z.string().max(100),
  notes: z.string().max(20_000),
  marks: z.array(markSchema).max(100),
  /** How deep the concrete is lost. A picture cannot show it, so it is probed or judged. */
  lossDepthM: z.number().min(0).max(10).optional(),
  /** What the engineer recommends be done about it. */
  action: z.string().max(2000).optional(),
  priority: z.enum(PRIORITIES).optional(),
});

export const findingSchema = findingEditSchema.extend({
  /** Unique in its inspection, and never used again. */
  number: z.number().int().min(1),
  recording: z.string().max(255),
  timeS: z.number(),
  markedAt: z.iso.datetime(),
  /** Files in the inspection's `stills` folder: a JPEG at the camera's full size, and a PNG. */
  still: z
    .object({
      file: fileNameSchema,
      width: z.number().int().min(1),
      height: z.number().int().min(1),
    })
    .optional(),
  /** The fan is bow up, with a ring at each fifth of its range. */
  sonar: z.object({ file: fileNameSchema, rangeM: z.number() }).optional(),
  /** How the camera stood to the face. Without it nothing can be measured. */
  view: viewSchema.optional(),
  /** Where the vehicle was, which serves if there is no view. */
  vehicle: viewSchema.pick({ station: true, elevation: true }),
  /** What those elevations are counted down from. Where it is absent, the recording has it. */
  poolLevelM: z.number().optional(),
});

export type Mark = z.infer<typeof markSchema>;
export type FindingEdit = z.infer<typeof findingEditSchema>;
export type Finding = z.infer<typeof findingSchema>;

export function labelOf({ number }: Pick<Finding, 'number'>): string {
  return `F${number}`;
}
