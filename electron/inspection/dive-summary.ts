import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import sharp, { type Sharp } from 'sharp';
import type { VideoPacket } from '../../native-bridge/video/packet';
import { PacketDecoder } from '../../native-bridge/video/packet-decoder';
import { stillCameraOf } from '../contract/equipment';
import type { DiveDetails, DiveSummary } from '../contract/library';
import { only, type Recording } from '../recording/recording';
import { DIVES_FOLDER, openRecording } from './library';
import type { Thumbnails } from './thumbnails';

/** Without `onProgress`, it has its details only if they were read before. */
export async function summariseDive(
  folder: string,
  file: string,
  thumbnails: Thumbnails,
  onProgress?: (progress: number) => void,
): Promise<DiveSummary> {
  const path = join(folder, DIVES_FOLDER, file);
  const { size: sizeBytes, mtimeMs } = await stat(path);
  try {
    const recording = await openRecording(folder, file);
    const durationS = await recording.durationS();
    const read = async (): Promise<DiveDetails> => {
      const { deepestM, keyFrame } = await readThrough(recording, durationS / 2, onProgress);
      return { deepestM, picture: await thumbnails.picture(path, () => decoded(keyFrame)) };
    };
    const details = await thumbnails.figures(path, onProgress && read);
    return { file, sizeBytes, startedMs: recording.label.startedMs, durationS, details };
  } catch (error) {
    return { file, sizeBytes, startedMs: mtimeMs, durationS: 0, fault: (error as Error).message };
  }
}

/** The picture is from the middle of the dive, since it begins and ends on the deck. */
async function readThrough(
  recording: Recording,
  middleS: number,
  onProgress?: (progress: number) => void,
): Promise<{ deepestM?: number; keyFrame?: VideoPacket }> {
  let deepestM: number | undefined;
  let camera: string | undefined;
  const keyFrames = new Map<string, VideoPacket>();
  const wants = only('settings', 'depth', 'video');
  for await (const { samples, progress } of recording.read({ wants })) {
    for (const sample of samples) {
      if (sample.kind === 'settings') camera ??= stillCameraOf(sample.profile)?.name;
      else if (sample.kind === 'depth') deepestM = Math.max(deepestM ?? 0, sample.depthM);
      else if (sample.isKey && (sample.timeS <= middleS || !keyFrames.has(sample.camera)))
        keyFrames.set(sample.camera, sample);
    }
    onProgress?.(progress);
  }
  return { deepestM, keyFrame: keyFrames.get(camera ?? '') ?? [...keyFrames.values()].at(0) };
}

async function decoded(keyFrame?: VideoPacket): Promise<Sharp | undefined> {
  if (!keyFrame) return undefined;
  const decoder = new PacketDecoder();
  const frame = [...(await decoder.decode(keyFrame)), ...decoder.flush()].at(0);
  return (
    frame && sharp(frame.rgb, { raw: { width: frame.width, height: frame.height, channels: 3 } })
  );
}
