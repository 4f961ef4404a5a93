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
  /**
   * Packets come in the order of decoding, and take their pictures' times in turn. This is the time
   * of its own picture, where a stream with B-frames is known to show that earlier or later.
   */
  readonly shownS?: number;
}

/** With rarer key frames, a picture must wait for the next. It is ten seconds at 30 Hz. */
export const KEY_FRAME_SPACING = { packets: 300, seconds: 60 } as const;

export function shownTimeOf({ timeS, shownS = timeS }: VideoPacket): number {
  return shownS;
}

/** Of a key frame and the packets since, the one whose picture is the latest that is due. */
export function showingIn(run: readonly VideoPacket[]): VideoPacket | undefined {
  const nowS = run.at(-1)?.timeS ?? 0;
  const due = run.filter((packet) => (packet.shownS ?? -Infinity) <= nowS);
  return due.sort((a, b) => shownTimeOf(a) - shownTimeOf(b)).at(-1);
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
