import { z } from 'zod';
import { diveRecordSchema, forgottenSchema } from './dive-record';
import { underlaySchema } from './drawing';
import { earlierSchema } from './earlier';
import { networkSetupSchema } from './network-setup';
import { guardZoneSchema } from './vision';
import { reportSchema } from './report';
import { siteSchema, surveySchema } from './site';

/** It is also a folder's name, on any system that the inspection may be copied to. */
export const inspectionNameSchema = z
  .string()
  .trim()
  .min(1, 'an inspection needs a name')
  .max(80)
  .regex(/^[^\p{Cc}/\\:*?"<>|]*$/u, 'a name cannot hold any of / \\ : * ? " < > |')
  .refine(
    (name) => !/^\.|\.$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name),
    'that cannot name a folder',
  );

export const inspectionSchema = z.object({
  isSimulated: z.boolean(),
  /** It is listed apart, and no dive goes to it. */
  isArchived: z.boolean().optional(),
  /** Absent until the user has described them. */
  site: siteSchema.optional(),
  survey: surveySchema.optional(),
  underlay: underlaySchema.optional(),
  /** In the order of their recordings' names. One that has not been read yet is absent. */
  dives: z.array(diveRecordSchema).optional(),
  /** When a pool level or a fix was last corrected. What was derived before that is out of date. */
  correctedAt: z.iso.datetime().optional(),
  forgotten: z.array(forgottenSchema).optional(),
  guardZones: z.array(guardZoneSchema).optional(),
  network: networkSetupSchema.optional(),
  report: reportSchema.optional(),
  earlier: earlierSchema.optional(),
});

export type Inspection = z.infer<typeof inspectionSchema>;
