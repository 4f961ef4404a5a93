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
