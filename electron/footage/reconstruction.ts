import type { Lens } from '../contract/lens';
import type { View } from '../contract/view';

/** How the picture moved in a second, in focal lengths and radians. It is what clocks are matched by. */
export interface PictureMotion {
  readonly timeS: number;
  /** Of the camera: it goes to the right as the picture slides left. Turning looks much the same. */
  readonly rightPerS: number;
  readonly upPerS: number;
  /** The share by which the picture grew. */
  readonly closingPerS: number;
  /** Positive as the camera's right side goes down. */
  readonly rollRadps: number;
}

/** One quantity on the video's clock, in order of time. It may be empty, and have gaps. */
export type Series = readonly { readonly timeS: number; readonly value: number }[];

/** What else is known of footage. Attitude is the vehicle's, and the stand-off is along the normal. */
export interface Telemetry {
  readonly depthM: Series;
  readonly headingRad: Series;
  readonly rollRad: Series;
  readonly pitchRad: Series;
  readonly standOffM: Series;
}

export interface Viewing {
  /** Without one, a lens is fitted to the footage. */
  readonly lens?: Lens;
  readonly leanRad: number;
  readonly tiltRad: number;
}

/** A stretch of face whose pictures are all joined to each other. */
export interface Part {
  /** What gave its metres. If `unknown`, its lengths are in stand-offs, and are not metres at all. */
  readonly scale: 'depth' | 'standOff' | 'unknown';
  readonly scaleSigmaShare: number;
  /**
   * One for each frame traced in which the face was made out. Stations count from the first, and
   * elevation is minus depth, or without a depth counts from the first too.
   */
  readonly views: readonly (View & { readonly timeS: number })[];
}

export interface Reconstruction {
  /** As given, or as fitted. */
  readonly lens: Lens;
  /** In the order in which they begin. */
  readonly parts: readonly Part[];
}
