import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { Frame } from '../../native-bridge/video/images';
import {
  frameIdOf,
  timeOfFrame,
  type FrameId,
  type VideoPacket,
} from '../../native-bridge/video/packet';
import { PacketDecoder } from '../../native-bridge/video/packet-decoder';
import { openRecording } from '../inspection/library';
import { only, type Recording } from '../recording/recording';
import type { PreparedFrame } from './align/frames';
import type { KeyFrame } from './frame-picker';
import { OverlayFinder } from './overlay-finder';
import { prepareFrame } from './prepare';

/** Reading starts this early, to be sure of a packet that decoding can start from. */
const LEAD_S = 60;
/** A decoder gives up a frame within this long of taking its packet. */
const LAG_S = 2;
const MAX_BACKLOG = 300;

/** Those of one camera's frames, in order. Stretches with none of them are not decoded. */
export async function* framesWith(
  recording: Recording,
  camera: string,
  ids: readonly FrameId[],
): AsyncGenerator<Frame> {
  const wanted = new Set(ids);
  const isWanted = (frame: Frame): boolean => wanted.delete(frameIdOf(frame));
  const decoder = new PacketDecoder();
  const fromS = Math.max(0, timeOfFrame(ids[0]) - LEAD_S);
  let backlog: VideoPacket[] = [];
  try {
    for await (const { samples } of recording.read({ wants: only('video'), fromS })) {
      for (const packet of samples.filter((sample) => sample.camera === camera)) {
        if (packet.isKey) {
          yield* decoder.flush().filter(isWanted);
          backlog = [];
        }
        backlog.push(packet);
        const isOwed = [...wanted].some(
          (id) => id <= frameIdOf(packet) && packet.timeS - timeOfFrame(id) < LAG_S,
        );
        if (!isOwed && backlog.length < MAX_BACKLOG) continue;
        for (const due of backlog.splice(0)) yield* (await decoder.decode(due)).filter(isWanted);
      }
      if (wanted.size === 0) break;
    }
    yield* decoder.flush().filter(isWanted);
  } finally {
    decoder.flush();
  }
}

/** A job. A frame whose video is missing or damaged is left out. */
export async function extractFrames(
  args: { folder: string; work: string; frames: readonly KeyFrame[]; usualStandOffM: number },
  onProgress: (progress: number) => void,
): Promise<PreparedFrame[]> {
  const { folder, work, frames, usualStandOffM } = args;
  const streamOf = ({ recording, camera }: KeyFrame): string => `${recording}/${camera}`;
  const prepared: PreparedFrame[] = [];
  for (const stream of new Set(frames.map(streamOf))) {
    const own = frames.filter((frame) => streamOf(frame) === stream);
    const recording = await openRecording(folder, own[0].recording);
    const ids = own.map(frameIdOf);
    const finder = new OverlayFinder();
    const made: PreparedFrame[] = [];
    for await (const image of framesWith(recording, own[0].camera, ids)) {
      const frame = own[ids.indexOf(frameIdOf(image))];
      const picture = await prepareFrame(image, join(work, randomUUID()), frame, usualStandOffM);
      await finder.add(image);
      onProgress((prepared.length + made.push({ frame, picture })) / frames.length);
    }
    const { overlay } = finder;
    for (const { frame, picture } of made)
      prepared.push({ frame, picture: { ...picture, overlay } });
  }
  return prepared;
}
