import type { Lens, Pixel } from '../../contract/lens';
import type { Pose } from '../../trackers/face/graph/pose';
import type { Evidence } from '../../trackers/face/matching/ties';
import type { PictureMotion } from '../reconstruction';

export interface TracedKeyFrame {
  /** A first guess, in stand-offs. */
  readonly pose: Pose;
  readonly variance: number;
}

/** Its ends count from zero among the key frames. */
export interface TracedLink {
  readonly from: number;
  readonly to: number;
  evidence: Evidence;
}

export interface TracedFrame {
  readonly timeS: number;
  readonly keyFrame: number;
  /** Where that key frame's marks are in this picture, as x and y in turn. Pixels outlive a lens. */
  readonly marksPx: Float32Array;
}

/** All that is kept of some footage's pictures. It is a few kilobytes for each second of face. */
export interface Trace {
  readonly motion: readonly PictureMotion[];
  /** Of the pictures as they were given. Absent if there were none. */
  readonly lens?: Lens;
  readonly keyFrames: readonly TracedKeyFrame[];
  readonly links: readonly TracedLink[];
  readonly frames: readonly TracedFrame[];
}

/** Six spots about the middle of a picture. */
export function marksOf({ widthPx, heightPx }: Lens['size']): Pixel[] {
  return [0.25, 0.75].flatMap((y) =>
    [0.25, 0.5, 0.75].map((x) => ({ xPx: x * widthPx, yPx: y * heightPx })),
  );
}
