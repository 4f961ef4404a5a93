import sharp from 'sharp';
import type { Frame } from '../../native-bridge/video/frame';
import { newestFrame } from '../../native-bridge/video/newest-frame';
import type { VideoPacket } from '../../native-bridge/video/packet';
import { PacketDecoder } from '../../native-bridge/video/packet-decoder';
import type { StageImage } from '../contract/pipeline';
import type { Sample } from '../contract/samples';
import type { Box } from '../contract/box';
import { stageCameraOf, type CameraTask } from '../contract/vision';
import { createNodeDetector } from '../trackers/network';
import { createPipelineTracker } from '../trackers/pipeline';
import { createVesselTracker, type VesselOptions } from '../trackers/vessel';
import type { BatchTracker } from '../workers/catalogue';

export interface WatcherOptions {
  readonly camera: string;
  readonly task: CameraTask;
  readonly classes?: VesselOptions['classes'];
}

/** A packet, with any box that the user has drawn round a vessel since the one before. */
export type Sight = VideoPacket & { readonly adopt?: Box };
type Look = (frame: Frame, adopt?: Box) => Promise<Sample[]> | Sample[];

/** Runs a camera's tracker on its compressed video. When behind, it looks only at the newest frame. */
export function createCameraWatcher(options: WatcherOptions): BatchTracker<Sight, Sample> {
  const decoder = new PacketDecoder();
  const look = lookFor(options);
  let adopt: Box | undefined;
  return {
    async stepAll(sights) {
      adopt = sights.findLast((sight) => sight.adopt)?.adopt ?? adopt;
      const newest = await newestFrame(decoder, sights);
      if (!newest) return [];
      const samples = look(newest, adopt);
      adopt = undefined;
      return samples;
    },
  };
}

/** Each frame's samples, the same live and when a recording is run again. */
export function lookFor({ camera, task, classes }: WatcherOptions): Look {
  switch (task.tracker) {
    case 'pipeline': {
      const tracker = createPipelineTracker(task);
      return async (frame) => {
        const output = tracker.step(frame);
        if (!output) return [];
        const { stageImage, ...estimate } = output;
        const shown = stageImage
          ? [await packetOf(stageImage, stageCameraOf(camera), frame.timeS)]
          : [];
        return [{ kind: 'pipeline', camera, ...estimate }, ...shown];
      };
    }
    case 'vessel': {
      const tracker = createVesselTracker({ method: task.method, classes });
      return (frame, adopt) => {
        const estimate = tracker.step({ ...frame, adopt });
        return estimate ? [{ kind: 'vessels', camera, ...estimate }] : [];
      };
    }
    case 'marker': {
      const detector = createNodeDetector({});
      return (frame) => {
        const pixel = detector.step(frame);
        return pixel
          ? [{ kind: 'detection', timeS: frame.timeS, camera, xPx: pixel.xPx, yPx: pixel.yPx }]
          : [];
      };
    }
  }
}

async function packetOf(
  { grey, width, height }: StageImage,
  camera: string,
  timeS: number,
): Promise<VideoPacket> {
  const bytes = await sharp(grey, { raw: { width, height, channels: 1 } })
    .jpeg()
    .toBuffer();
  return { kind: 'video', timeS, camera, codec: 'jpeg', isKey: true, bytes };
}
