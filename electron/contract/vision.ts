import { z } from 'zod';
import type { Detection } from './network';
import { PIPELINE_STAGES, type PipelineEstimate } from './pipeline';
import type { VesselEstimate } from './vessel';

const method = z.enum(['default', 'paper']);
const share = z.number().min(0).max(1);

/** These need nothing but one camera's video, so they can be run again on it. */
export const VIDEO_TRACKERS = ['pipeline', 'vessel'] as const;
export const CAMERA_TRACKERS = [...VIDEO_TRACKERS, 'marker'] as const;

/** What is tracked in a camera's picture. With a `stage`, that step of the tracker is shown too. */
export const cameraTaskSchema = z.discriminatedUnion('tracker', [
  z.object({ tracker: z.literal('pipeline'), method, stage: z.enum(PIPELINE_STAGES).optional() }),
  z.object({ tracker: z.literal('vessel'), method }),
  z.object({ tracker: z.literal('marker') }),
]);
export type CameraTask = z.infer<typeof cameraTaskSchema>;

/** What a task makes of one frame. */
export type CameraSample =
  | ({ readonly kind: 'pipeline'; readonly camera: string } & PipelineEstimate)
  | ({ readonly kind: 'vessels'; readonly camera: string } & VesselEstimate)
  | ({ readonly kind: 'detection' } & Detection);

/** A polygon in shares of a camera's picture, from its top left. */
export const guardZoneSchema = z.object({
  camera: z.string().max(60),
  corners: z
    .array(z.object({ x: share, y: share }))
    .min(3)
    .max(100),
});
export type GuardZone = z.infer<typeof guardZoneSchema>;

/** How far ahead a vessel's course is drawn, and judged against a guard zone. */
export const GUARD_HORIZON_S = 10;

/** The name under which a tracker's stage is sent to the window, as if it were another camera. */
export function stageCameraOf(camera: string): string {
  return `${camera}\nstage`;
}
