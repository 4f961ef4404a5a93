import type { CameraSource, VideoPacket } from './packet';

/** A packet before its camera has named and timed it. */
export type EncodedFrame = Pick<VideoPacket, 'codec' | 'isKey' | 'bytes'>;

export interface Webcam {
  /** What a webcam source is given. */
  readonly device: string;
  readonly title: string;
}

export interface Still {
  readonly jpeg: Uint8Array;
  readonly width: number;
  readonly height: number;
}

/** What a child process is started for. It goes by message: a command line would show passwords. */
export type Job =
  | { readonly kind: 'capture'; readonly source: CameraSource; readonly listenAddress: string }
  | { readonly kind: 'webcams' }
  | {
      readonly kind: 'still';
      readonly codec: EncodedFrame['codec'];
      readonly units: readonly Uint8Array[];
      /** The number of the unit whose picture is wanted, if that is not the last to be shown. */
      readonly wanted?: number;
    };

/** A child carries on after a warning, and is of no more use after a failure. */
export type Report =
  | { readonly kind: 'picture'; readonly picture: EncodedFrame }
  | { readonly kind: 'webcams'; readonly webcams: Webcam[] }
  | { readonly kind: 'still'; readonly still: Still }
  | { readonly kind: 'warning'; readonly advice: string }
  | { readonly kind: 'failure'; readonly advice: string };

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
