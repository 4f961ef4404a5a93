import { z } from 'zod';
import { radians } from '../geometry/plane';
import type { JobState } from './review';
import { siteSchema } from './site';
import type { View } from './view';

/** A file on the topside's disk, and what its user calls it. */
export interface NamedFile {
  readonly path: string;
  readonly name: string;
}

/** What two clocks can be matched by. */
export const MOTIONS = ['depth', 'heading', 'roll', 'pitch', 'sway', 'surge', 'standOff'] as const;
export type MotionName = (typeof MOTIONS)[number];

const name = z.string().min(1).max(500);
export const offsetSchema = z.number().min(-86_400).max(86_400);

const clockMatchSchema = z.object({
  name,
  /** How long after the log's first reading the video, or the sonar's log, begins. */
  offsetS: z.number(),
  sigmaS: z.number().optional(),
  /** A log with `none` is not used. Subtitles are `stated` to be on the video's clock. */
  grade: z.enum(['firm', 'weak', 'none', 'given', 'stated']),
});

/** Where the camera was as a part begins. A depth is wanted only where none was measured. */
export const pinSchema = z.object({
  stationM: siteSchema.shape.startStationM,
  depthM: z.number().min(0).max(400).optional(),
});

/** A stretch of face whose pictures are all joined to each other, and to no others. */
const partSchema = z.object({
  /** When it was in view, from and to. The camera may leave it and come back. */
  spansS: z.array(z.tuple([z.number(), z.number()])).min(1),
  scale: z.enum(['depth', 'standOff', 'givenStandOff', 'givenLength', 'unknown']),
  scaleSigmaShare: z.number(),
  hasDepth: z.boolean(),
  /** Absent without a scale: where the recording has it begin, and how far it reaches from there. */
  recorded: z
    .object({
      stationM: z.number(),
      depthM: z.number(),
      reach: z.object({
        leftM: z.number(),
        rightM: z.number(),
        downM: z.number(),
        upM: z.number(),
      }),
    })
    .optional(),
  pin: pinSchema.optional(),
});

const videoSchema = z.object({
  name,
  /** Why it was encoded afresh, if it was not copied. */
  obstacle: z.enum(['codec', 'turned', 'stretched', 'rare key frames']).optional(),
  isCutShort: z.boolean(),
});

/** How an imported dive's places were found. */
export const footageSchema = z.object({
  videos: z.array(videoSchema),
  durationS: z.number(),
  /** What gave the recording its date and time. Only a log's can be trusted to the second. */
  datedBy: z.enum(['log', 'video', 'file']),
  matches: z.array(clockMatchSchema),
  lens: z.enum(['given', 'fitted']),
  leanRad: z.number(),
  tiltRad: z.number(),
  /** The bearing of someone who faces the face, if there was a compass. */
  facingRad: z.number().optional(),
  parts: z.array(partSchema),
  /** The part that begins at station 0 unless it is pinned. The others have no station until they are. */
  origin: z.int().min(0).optional(),
});

const point = z.object({ x: z.number().min(0).max(1), y: z.number().min(0).max(1) });
export const knownLengthSchema = z.object({
  timeS: z.number(),
  ends: z.tuple([point, point]),
  lengthM: z.number().min(0.005).max(100),
});

/** What the user knows of a part. A length counts before a stand-off, and neither before a sensor. */
export const partChoiceSchema = z.object({
  standOffM: z.number().min(0.1).max(20).optional(),
  length: knownLengthSchema.optional(),
  pin: pinSchema.optional(),
});

export const choicesSchema = z.object({
  poolLevelM: siteSchema.shape.poolLevelM.optional(),
  /** In the order of the draft's. */
  parts: z.array(partChoiceSchema).max(10_000),
});

export const footageOptionsSchema = z.object({
  leanRad: z.number().min(radians(-45)).max(radians(75)),
  tiltRad: z.number().min(radians(-90)).max(radians(90)),
  /** For sonar logs that do not store it. */
  rangeM: z.number().min(0.1).max(1000).optional(),
  /** The logs that are not listed are matched by their motion. */
  offsets: z.array(z.object({ name, offsetS: offsetSchema })).max(100),
});

export type ClockMatch = z.infer<typeof clockMatchSchema>;
export type Pin = z.infer<typeof pinSchema>;
export type FootagePart = z.infer<typeof partSchema>;
export type Footage = z.infer<typeof footageSchema>;
export type KnownLength = z.infer<typeof knownLengthSchema>;
export type PartChoice = z.infer<typeof partChoiceSchema>;
export type Choices = z.infer<typeof choicesSchema>;
export type FootageOptions = z.infer<typeof footageOptionsSchema>;
export type TimedView = View & { readonly timeS: number };

/** One motion as a log has it and as the picture, or another log, does. Each is in its own spread. */
export interface MatchPlot {
  readonly motion: MotionName;
  readonly against: string;
  readonly points: readonly { readonly timeS: number; logged?: number; seen?: number }[];
}

export interface DraftPart extends FootagePart {
  /** Those of the frames that were kept for the user to look at. */
  readonly pictures: readonly TimedView[];
}

/** What has been made of some footage, for the user to check before it becomes an inspection. */
export interface Draft extends Pick<Footage, 'videos' | 'durationS' | 'matches' | 'lens'> {
  readonly options: FootageOptions;
  readonly size: { readonly width: number; readonly height: number };
  readonly viewRad: number;
  /** For each of the matches. */
  readonly plots: readonly (readonly MatchPlot[])[];
  readonly parts: readonly DraftPart[];
  readonly warnings: readonly string[];
}

export type FileRole = 'video' | 'log' | 'lens';

export interface FootageFile {
  readonly name: string;
  readonly role: FileRole;
  /** What it holds, in a few words. */
  readonly summary: string;
  readonly needsRange?: boolean;
}

/** The import that a console has in hand. */
export interface FootageState {
  readonly files: readonly FootageFile[];
  readonly task: 'placing' | 'writing';
  readonly job: JobState<null>;
  readonly draft: Draft | null;
}

export const NO_FOOTAGE: FootageState = {
  files: [],
  task: 'placing',
  job: { phase: 'idle' },
  draft: null,
};
