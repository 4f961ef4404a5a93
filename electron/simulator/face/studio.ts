import type { Tracker } from '../../trackers/tracker';
import { FaceCamera, type FaceCameraOptions, type View } from './face-camera';

export type Shot = View & { readonly timeS: number };

export interface Picture {
  readonly timeS: number;
  readonly width: number;
  readonly height: number;
  readonly rgb: Uint8Array;
}

/** The simulated camera in a tracker's shape, so that it can run in the pool. */
export function createStudio(options: FaceCameraOptions): Tracker<Shot, Picture> {
  const camera = new FaceCamera(options);
  const { width, height } = camera;
  return { step: (shot) => ({ timeS: shot.timeS, width, height, rgb: camera.render(shot) }) };
}
