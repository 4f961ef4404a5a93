import { z } from 'zod';
import { fileNameSchema } from './finding';

const sha256 = z.string().regex(/^[0-9a-f]{64}$/);

/** One issue of the report, whose files are kept as they were. */
export const revisionSchema = z.object({
  number: z.number().int().min(1),
  issuedAt: z.iso.datetime(),
  signedBy: z.string(),
  /** Why it was issued, in the user's words. */
  note: z.string().max(500),
  /** Of all that it was made from. Once that differs, the report is a draft again. */
  basis: sha256,
  files: z.array(z.object({ name: fileNameSchema, sha256 })),
});

export type Revision = z.infer<typeof revisionSchema>;

/** Which revision a report of the inspection, as it now stands, is or will be. */
export interface Edition {
  readonly number: number;
  readonly isDraft: boolean;
  /** Such as "Draft of revision 2", or "Revision 1, issued 2026-05-12". */
  readonly words: string;
  readonly basis: string;
  /** Every one so far, from the first. */
  readonly issued: readonly Revision[];
}
