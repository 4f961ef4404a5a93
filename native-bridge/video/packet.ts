/** One picture, compressed. Nothing else is recorded, or sent to a window. */
export interface VideoPacket {
  readonly kind: 'video';
  readonly timeS: number;
  readonly camera: string;
  /** H.264 is one access unit in Annex B form, with its parameter sets on every key frame. */
  readonly codec: 'h264' | 'jpeg';
  /** Whether decoding can start here. */
  readonly isKey: boolean;
  readonly bytes: Uint8Array;
}

export type CameraSource =
  | { readonly kind: 'webcam'; readonly device: string }
  | { readonly kind: 'rtsp'; readonly url: string }
  | { readonly kind: 'rtp'; readonly port: number }
  | { readonly kind: 'file'; readonly path: string };

/**
 * What tells one of a camera's frames from the rest: its time in whole nanoseconds, which is all
 * that a recording keeps of it. Frames are looked up by this, and never by a time in seconds.
 */
export type FrameId = number & { readonly isFrameId: true };

export function frameIdOf({ timeS }: { readonly timeS: number }): FrameId {
  return Math.round(timeS * 1e9) as FrameId;
}

export function timeOfFrame(id: number): number {
  return id / 1e9;
}
