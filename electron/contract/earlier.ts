import { z } from 'zod';
import { findingSchema } from './finding';
import { mosaicSchema } from './mosaic';

/** It holds the earlier findings' stills and the earlier mosaic's tiles, under their own names. */
export const EARLIER_FOLDER = 'earlier';

const cell = z.number().int();

/**
 * A copy of what an earlier inspection found, so that this one's folder stands alone. The first
 * release kept only the name and the findings, and no pictures.
 */
export const earlierSchema = z.object({
  name: z.string(),
  /** With the corrections of their dives applied. */
  findings: z.array(findingSchema),
  /** When its first dive began. */
  divedAt: z.iso.datetime().optional(),
  /** What it saw of the face, as `Coverage` takes it. */
  coverage: z
    .array(z.tuple([cell, z.array(z.tuple([cell, cell]).readonly()).readonly()]).readonly())
    .readonly()
    .optional(),
  /** Without its frames, whose recordings are not copied. */
  mosaic: mosaicSchema.optional(),
});

export type Earlier = z.infer<typeof earlierSchema>;
