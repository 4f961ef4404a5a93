import type { Frame } from '../../native-bridge/video/frame';
import { PacketDecoder } from '../../native-bridge/video/packet-decoder';
import { readFrames, type ReadOptions } from '../../native-bridge/video/read-frames';
import { readRange } from '../files/read-range';
import { isMcap } from './label';
import { only, Recording } from './recording';

export interface FrameOptions extends ReadOptions {
  /** For a recording: which camera, if not the first that it holds. */
  readonly camera?: string;
  readonly onProgress?: (progress: number) => void;
}

/** The pictures of a video file, a folder of images, one image, or a camera in a recording. */
export async function* framesOf(
  path: string,
  options: FrameOptions = {},
): AsyncGenerator<Frame, void> {
  const head = await readRange(path, 0, 8).catch(() => new Uint8Array(0));
  yield* isMcap(head) ? recordedFrames(path, options) : readFrames(path, options);
}

async function* recordedFrames(
  path: string,
  { camera, onProgress }: FrameOptions,
): AsyncGenerator<Frame, void> {
  const recording = await Recording.open(path);
  const decoder = new PacketDecoder();
  const cameras = new Set<string>();
  let wanted = camera;
  for await (const { samples, progress } of recording.read({ wants: only('video') })) {
    for (const packet of samples) {
      cameras.add(packet.camera);
      if (packet.camera === (wanted ??= packet.camera)) yield* await decoder.decode(packet);
    }
    onProgress?.(progress);
  }
  yield* decoder.flush();
  if (cameras.size === 0) throw new Error(`${path}: this recording holds no video`);
  if (wanted !== undefined && !cameras.has(wanted)) {
    throw new Error(`${path}: it has no camera called ${wanted}, only ${[...cameras].join(', ')}`);
  }
}
