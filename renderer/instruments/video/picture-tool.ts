import { shallowRef } from 'vue';
import type { PicturePoint } from '../../../electron/geometry/projection';

/** Something that wants points clicked in one camera's picture. */
export interface PictureTool {
  readonly camera: string;
  readonly points: readonly PicturePoint[];
  put(point: PicturePoint, picture: { width: number; height: number }): void;
}

export const pictureTool = shallowRef<PictureTool>();
