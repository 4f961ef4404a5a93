import type { Frame } from '../../native-bridge/video/frame';
import { poseInFrame, type Point, type Pose } from '../contract/geometry';
import type { NetworkCamera, Vector3 } from '../contract/network';
import type { Tracker } from '../trackers/tracker';
import { BedCamera } from './bed/bed-camera';
import { FaceCamera, type FaceCameraOptions, type View } from './face/face-camera';
import { MarkerCamera } from './network/marker-camera';
import { ShoreCamera } from './shore/shore-camera';

/** What a simulated camera looks at. */
export type Scene =
  | ({ readonly of: 'face' } & FaceCameraOptions)
  | {
      readonly of: 'bed';
      readonly seed: number;
      readonly pipeStart: Pose;
      readonly bedDepthM: number;
    }
  | { readonly of: 'shore'; readonly seed: number; readonly light: 'day' | 'infrared' }
  /** A buoy floats straight above the vehicle. The camera and the marks are given in `frame`. */
  | {
      readonly of: 'marker';
      readonly camera: NetworkCamera;
      readonly frame: Pose;
      readonly marks: readonly Point[];
    };

/** How things truly stood when a picture was taken. */
export type Shot = View & { readonly timeS: number };
export type Picture = Omit<Frame, 'index'>;

/** A simulated camera in a tracker's shape, so that it can run in the pool. */
export function createStudio(scene: Scene): Tracker<Shot, Picture> {
  const { width, height, render } = cameraFor(scene);
  return { step: (shot) => ({ timeS: shot.timeS, width, height, rgb: render(shot) }) };
}

function cameraFor(scene: Scene): {
  width: number;
  height: number;
  render: (shot: Shot) => Uint8Array;
} {
  const sized = (
    { width, height }: { width: number; height: number },
    render: (shot: Shot) => Uint8Array,
  ): ReturnType<typeof cameraFor> => ({ width, height, render });
  switch (scene.of) {
    case 'face': {
      const camera = new FaceCamera(scene);
      return sized(camera, (shot) => camera.render(shot));
    }
    case 'bed': {
      const camera = new BedCamera(scene);
      return sized(camera, ({ pose, depthM, timeS }) =>
        camera.render({
          ...poseInFrame(scene.pipeStart, pose),
          altitudeM: scene.bedDepthM - depthM,
          timeS,
        }),
      );
    }
    case 'marker': {
      const afloat = ({ xM, yM }: Point): Vector3 => [xM, yM, 0];
      const camera = new MarkerCamera(scene.camera, scene.marks.map(afloat));
      const { widthPx: width, heightPx: height } = scene.camera.size;
      return sized(
        { width, height },
        ({ timeS, pose }) => camera.render(timeS, afloat(poseInFrame(scene.frame, pose))).rgb,
      );
    }
    case 'shore': {
      const camera = new ShoreCamera(scene);
      return sized(camera, ({ timeS }) => camera.render(timeS));
    }
  }
}
