import { H264Encoder } from '../../native-bridge/video/ffmpeg/h264-encoder';
import { loadFfmpeg } from '../../native-bridge/video/ffmpeg/library';
import type { RgbImage } from '../../native-bridge/video/frame';
import { encodeJpeg } from '../../native-bridge/video/images';
import type { VideoPacket } from '../../native-bridge/video/packet';
import type { NetworkCamera, Vector3 } from '../contract/network';
import { poseInFrame, type Point, type Pose } from '../geometry/plane';
import { BedCamera } from './bed/bed-camera';
import { FaceCamera, type FaceCameraOptions, type LensPose } from './face/face-camera';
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
export type Exposure = LensPose & { readonly timeS: number };
type Compressed = Pick<VideoPacket, 'codec' | 'isKey' | 'bytes'>;
export type RenderedFrame = Compressed & Pick<VideoPacket, 'timeS'>;

/**
 * A simulated camera in a tracker's shape, so that it can run in the pool. The one at the bow gives
 * H.264, as a BlueROV2's does, and the rest Motion JPEG.
 */
export function createCameraRenderer({ scene, rateHz }: { scene: Scene; rateHz: number }): {
  stepAll(shots: readonly Exposure[]): Promise<RenderedFrame[]>;
} {
  const { width, height, render } = cameraFor(scene);
  const compress = scene.of === 'face' ? h264(rateHz) : jpeg;
  return {
    async stepAll(shots) {
      const pictures: RenderedFrame[] = [];
      for (const shot of shots) {
        const compressed = await compress({ width, height, rgb: render(shot) });
        pictures.push(...compressed.map((each) => ({ ...each, timeS: shot.timeS })));
      }
      return pictures;
    },
  };
}

async function jpeg({ rgb, width, height }: RgbImage): Promise<Compressed[]> {
  return [{ codec: 'jpeg', isKey: true, bytes: await encodeJpeg(rgb, width, height) }];
}

function h264(rateHz: number): (image: RgbImage) => Promise<Compressed[]> {
  let encoder: H264Encoder | undefined;
  return async (image) =>
    (encoder ??= new H264Encoder(await loadFfmpeg(), 1 / rateHz)).encodeRgb(image);
}

function cameraFor(scene: Scene): {
  width: number;
  height: number;
  render: (shot: Exposure) => Uint8Array;
} {
  const sized = (
    { width, height }: { width: number; height: number },
    render: (shot: Exposure) => Uint8Array,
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
