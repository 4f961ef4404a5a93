import { z } from 'zod';

/** A file on the topside's disk, and what its user calls it. */
export interface NamedFile {
  readonly path: string;
  readonly name: string;
}

/** What two clocks can be matched by. */
export const MOTIONS = ['depth', 'heading', 'roll', 'pitch', 'sway', 'surge', 'standOff'] as const;
export type MotionName = (typeof MOTIONS)[number];

export const clockMatchSchema = z.object({
  name: z.string(),
  /** How long after the log's first reading the video, or the sonar's log, begins. */
  offsetS: z.number(),
  sigmaS: z.number().optional(),
  /** A log with `none` is not used. Subtitles are `stated` to be on the video's clock. */
  grade: z.enum(['firm', 'weak', 'none', 'given', 'stated']),
});
export type ClockMatch = z.infer<typeof clockMatchSchema>;
