import { z } from 'zod';
import type { Download } from './review';

/** Whether place and time are drawn into the picture. If not, they are subtitles. */
const isBurntIn = z.boolean();
const timeS = z.number().min(0);

/** Something that goes to a client with the report. */
export const deliverableSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('package'), hasDives: z.boolean(), isBurntIn }),
  z.object({ kind: z.literal('drawing') }),
  z.object({ kind: z.literal('model') }),
  z.object({ kind: z.literal('track') }),
  z.object({ kind: z.literal('clips'), isBurntIn }),
  z.object({ kind: z.literal('clip'), finding: z.int().min(1), isBurntIn }),
  z.object({
    kind: z.literal('video'),
    /** Its number, as in the report, or its recording's name. An only dive needs neither. */
    dive: z.string().max(255).optional(),
    /** Without one, the camera that findings are marked on. */
    camera: z.string().max(60).optional(),
    fromS: timeS.optional(),
    toS: timeS.optional(),
    isBurntIn,
  }),
]);

export type Deliverable = z.infer<typeof deliverableSchema>;
export type DeliverableOf<Kind extends Deliverable['kind']> = Extract<Deliverable, { kind: Kind }>;

/** Those that have none are folders. Any of them can also be put in a zip. */
export const EXTENSIONS: Record<Deliverable['kind'], string> = {
  package: '',
  drawing: '.dxf',
  model: '.glb',
  track: '.csv',
  clips: '',
  clip: '.mp4',
  video: '.mp4',
};
export const ZIP = '.zip';

/** A clip runs from this long before its finding was marked to this long after. */
export const CLIP_REACH_S = 5;

/** A dive, as one chooses it for a video. */
export interface DiveChoice {
  readonly number: number;
  readonly startedMs: number;
  readonly durationS: number;
  /** The usual one first. */
  readonly cameras: readonly string[];
}

export interface Delivery {
  readonly name: string;
  /** On the topside's computer. Without it, the file waits for a window to fetch it. */
  readonly savedIn?: string;
  readonly warnings: readonly string[];
}

const nothing = z.object({});

export const DELIVERABLE_COMMANDS = {
  'deliverables.dives': nothing,
  'deliverables.make': z.object({
    deliverable: deliverableSchema,
    /** A folder on the topside's computer, in which a new folder is made for it. */
    parent: z.string().trim().min(1).max(1000).optional(),
  }),
  'deliverables.fetch': nothing,
  'deliverables.cancel': nothing,
};

export interface DeliverableResults {
  'deliverables.dives': DiveChoice[];
  'deliverables.fetch': Download;
}
