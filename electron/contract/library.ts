import { z } from 'zod';
import { inspectionNameSchema } from './inspection';
import { siteSchema } from './site';

/** Among a window's files, under this name, lie the summaries' pictures. */
export const THUMBNAILS_FOLDER = 'thumbnails';
/** Of the simulator's inspections that nobody has renamed or archived, the rest go to the trash. */
export const KEPT_REHEARSALS = 3;

const named = z.object({ name: z.string() });

export const LIBRARY_COMMANDS = {
  /** Brings the state's `library` up to date. */
  'library.read': z.object({}),
  'library.cancel': z.object({}),
  'library.rename': named.extend({ to: inspectionNameSchema }),
  /** Opens a new one of the same dam, with nothing seen or found, that is compared with this. */
  'library.duplicate': named.extend({
    to: inspectionNameSchema,
    poolLevelM: siteSchema.shape.poolLevelM.optional(),
  }),
  'library.archive': named.extend({ isArchived: z.boolean() }),
  /** To the system's trash. */
  'library.delete': named,
};

/** What is known of a recording only by reading it through. */
export interface DiveDetails {
  readonly deepestM?: number;
  readonly picture?: string;
}

export interface DiveSummary {
  readonly file: string;
  readonly sizeBytes: number;
  readonly startedMs: number;
  readonly durationS: number;
  /** Absent until it has been read through. */
  readonly details?: DiveDetails;
  /** Why it cannot be read. Its time is then that of its file. */
  readonly fault?: string;
}

export interface InspectionDetails {
  /** Of the survey area, from 0 to 1. Absent without one, or while the coverage is out of date. */
  readonly shareSeen?: number;
  /** Of its mosaic, or else of its first finding. */
  readonly picture?: string;
}

export interface InspectionSummary {
  readonly name: string;
  readonly isSimulated: boolean;
  readonly isArchived: boolean;
  readonly site?: Pick<z.infer<typeof siteSchema>, 'name' | 'toeM' | 'crestM'>;
  /** When its last dive began, or else when it was last changed. */
  readonly datedMs: number;
  readonly findings: number;
  readonly sizeBytes: number;
  /** The earliest first. */
  readonly dives: readonly DiveSummary[];
  /** Absent until they have been worked out. */
  readonly details?: InspectionDetails;
  /** Why it cannot be opened. */
  readonly fault?: string;
}
