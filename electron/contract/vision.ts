import { z } from 'zod';
import { PIPELINE_STAGES } from './pipeline';

const method = z.enum(['default', 'paper']);
const share = z.number().min(0).max(1);

export const CAMERA_TRACKERS = ['pipeline', 'vessel', 'marker'] as const;

/** What is tracked in a camera's picture. With a `stage`, that step of the tracker is shown too. */
export const cameraTaskSchema = z.discriminatedUnion('tracker', [
  z.object({ tracker: z.literal('pipeline'), method, stage: z.enum(PIPELINE_STAGES).optional() }),
  z.object({ tracker: z.literal('vessel'), method }),
  z.object({ tracker: z.literal('marker') }),
]);
export type CameraTask = z.infer<typeof cameraTaskSchema>;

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
