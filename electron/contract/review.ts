import { z } from 'zod';
import { radians, TURN_RAD } from '../geometry/plane';
import { NETWORK_METHODS } from './network';
import { VIDEO_TRACKERS } from './vision';

/** A recording in the topside's home, by names and never by a path. */
export const recordingIdSchema = z.object({ inspection: z.string(), file: z.string() });
export type RecordingId = z.infer<typeof recordingIdSchema>;

export interface RecordingEntry extends RecordingId {
  readonly sizeBytes: number;
  readonly modifiedMs: number;
}

export interface TimelineEvent {
  readonly timeS: number;
  readonly level: 'info' | 'warning' | 'danger';
  readonly text: string;
}

/** A whole recording at a glance. Its depths are thinned to what a chart can show. */
export interface Overview {
  readonly events: readonly TimelineEvent[];
  readonly depths: readonly { readonly timeS: number; readonly depthM: number }[];
  readonly damaged: number;
}

export const lookRadSchema = z.number().min(-TURN_RAD).max(TURN_RAD);

const method = z.enum(['default', 'paper']);

/** A tracker to run again over a recording, and how. */
export const rerunSchema = z.discriminatedUnion('tracker', [
  z.object({ tracker: z.enum(VIDEO_TRACKERS), method, camera: z.string() }),
  z.object({ tracker: z.literal('network'), method: z.enum(NETWORK_METHODS) }),
  z.object({
    tracker: z.literal('wall'),
    method,
    lookRad: lookRadSchema,
    rangeSigmaM: z.number().min(0.001).max(10).optional(),
    bearingSigmaRad: z.number().min(0).max(radians(30)).optional(),
    aids: z.enum(['none', 'heading', 'heading and DVL']),
  }),
]);
export type Rerun = z.infer<typeof rerunSchema>;

export type Run = 'recorded' | 'again';

/** One figure of a tracker against time, as it was recorded and as it came out again. */
export interface Trace extends Record<
  Run,
  readonly { x: number; value?: number; sigma?: number }[]
> {
  readonly title: string;
  readonly unit: string;
}

/** Long work in the pool. */
export type JobState<Result> =
  | { readonly phase: 'idle' }
  | { readonly phase: 'running'; readonly progress: number }
  | { readonly phase: 'done'; readonly result: Result }
  | { readonly phase: 'failed'; readonly reason: string };

/** A file that the topside has made, and that the window can now fetch and save. */
export interface Download {
  readonly download: number;
  readonly name: string;
  readonly sizeBytes: number;
}
