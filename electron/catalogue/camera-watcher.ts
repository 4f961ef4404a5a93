import sharp from 'sharp';
import { newestFrame } from '../../native-bridge/video/newest-frame';
import type { VideoPacket } from '../../native-bridge/video/packet';
import { PacketDecoder } from '../../native-bridge/video/packet-decoder';
import type { StageImage } from '../contract/pipeline';
import type { Sample } from '../contract/samples';
import type { Box } from '../contract/box';
import { stageCameraOf } from '../contract/vision';
import type { Look, TaskOptions } from '../trackers/registration';
import { CAMERA_TASKS } from '../trackers/registry';
import type { BatchTracker } from '../workers/catalogue';

type OwnOptions<Start> = Start extends (options: infer Options) => unknown
  ? Omit<Options, keyof TaskOptions>
  : never;
/** With whatever more any of the tasks takes. */
export type WatcherOptions = TaskOptions &
  OwnOptions<(typeof CAMERA_TASKS)[keyof typeof CAMERA_TASKS]>;

/** A packet, with any box that the user has drawn round something since the one before. */
export type Sight = VideoPacket & { readonly adopt?: Box };

/** Runs a camera's tracker on its compressed video. When behind, it looks only at the newest frame. */
export function createCameraWatcher(options: WatcherOptions): BatchTracker<Sight, Sample> {
  const decoder = new PacketDecoder();
  // The task's name picks the very function that takes such a task, which the types cannot follow.
  const start = CAMERA_TASKS[options.task.tracker] as (options: TaskOptions) => Promise<Look>;
  let look: Look | undefined;
  let adopt: Box | undefined;
  return {
    async stepAll(sights) {
      look ??= await start(options);
      adopt = sights.findLast((sight) => sight.adopt)?.adopt ?? adopt;
      const newest = await newestFrame(decoder, sights);
      if (!newest) return [];
      const seen = look(newest, adopt);
      adopt = undefined;
      if (!seen?.stageImage) return seen ? [seen.sample] : [];
      const stage = await packetOf(seen.stageImage, stageCameraOf(options.camera), newest.timeS);
      return [seen.sample, stage];
    },
  };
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
