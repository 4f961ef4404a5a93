import { z } from 'zod';
import { siteSchema } from './site';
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

export const MAX_STILLS = 12;

const share = z.number().min(0).max(1);
const pointSchema = z.object({ x: share, y: share });

/** Something drawn on a still. A length or a width is a line, and an area a closed outline. */
const markSchema = z.object({
  kind: z.enum(['length', 'width', 'area', 'sketch']),
  points: z.array(pointSchema).min(2).max(2000),
});

/** One still of a finding, with all that it takes to measure on it. */
export const shotSchema = z.object({
  /** A JPEG in the inspection's `stills` folder, at the camera's full size. */
  still: z.object({
    file: fileNameSchema,
    width: z.number().int().min(1),
    height: z.number().int().min(1),
  }),
  timeS: z.number(),
  /** How the camera stood to the face. Without it nothing can be measured. */
  view: viewSchema.optional(),
  marks: z.array(markSchema).max(100),
  /** Where it shows what was marked, if it was chosen afterwards and that is not its middle. */
  aim: pointSchema.optional(),
  /** Where the user has said that the finding is. */
  pin: pointSchema.optional(),
});

/** What the user can change. Empty text means not stated. */
export const findingEditSchema = z.object({
  type: z.string().max(100),
  grade: z.string().max(100),
  notes: z.string().max(20_000),
  marks: shotSchema.shape.marks,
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
  markedAt: z.iso.datetime(),
  /** Its first still is described here, and any others, of the same recording, below. */
  ...shotSchema.partial({ still: true }).shape,
  moreStills: z.array(shotSchema).max(MAX_STILLS).optional(),
  /** A PNG among the stills. The fan is bow up, with a ring at each fifth of its range. */
  sonar: z.object({ file: fileNameSchema, rangeM: z.number() }).optional(),
  /** Where the user has typed that it is. No correction of its dive moves this. */
  given: z
    .object({ stationM: siteSchema.shape.startStationM, elevationM: siteSchema.shape.poolLevelM })
    .partial()
    .optional(),
  /** Where the vehicle was, which serves if there is no view. */
  vehicle: viewSchema.pick({ station: true, elevation: true }),
  /** What those elevations are counted down from. Where it is absent, the recording has it. */
  poolLevelM: z.number().optional(),
});

export type Mark = z.infer<typeof markSchema>;
export type Shot = z.infer<typeof shotSchema>;
export type FindingEdit = z.infer<typeof findingEditSchema>;
export type Finding = z.infer<typeof findingSchema>;

/** Every still with its marks, the first first. */
export function shotsOf({ still, timeS, view, marks, aim, pin, moreStills = [] }: Finding): Shot[] {
  return still ? [{ still, timeS, view, marks, aim, pin }, ...moreStills] : [];
}

export function labelOf({ number }: Pick<Finding, 'number'>): string {
  return `F${number}`;
}
