import type { Frame as FfmpegFrame, Packet } from 'node-av/lib';
import { stat } from 'node:fs/promises';
import { Converter } from './ffmpeg/converter';
import { Decoder } from './ffmpeg/decoder';
import { H264Encoder } from './ffmpeg/h264-encoder';
import { Input } from './ffmpeg/input';
import { AccessUnits } from './h264';
import { turned, type RgbImage } from './images';
import { checkSize, type Size } from './limits';
import { frameIdOf, KEY_FRAME_SPACING, timeOfFrame, type VideoPacket } from './packet';

/** Sound may outlast the pictures by this much in a file that is whole. */
const END_SLACK_S = 2;

export interface VideoFacts {
  /** As it is shown: upright, and in square pixels. */
  readonly size: Size;
  readonly periodS: number;
  /** Not every file states these. */
  readonly durationS?: number;
  readonly createdMs?: number;
  /** Why its packets could not be replayed as they are. */
  readonly obstacle?: 'codec' | 'turned' | 'stretched' | 'rare key frames';
}

/** What decoding a whole file has shown. */
export interface VideoScan extends VideoFacts {
  readonly startS: number;
  readonly endS: number;
  /** The time of each packet's picture, or NaN if it gave none. */
  readonly shownS: readonly number[];
  readonly isCutShort: boolean;
}

export interface ScannedFrame {
  readonly timeS: number;
  readonly progress: number;
  /** Converts it, which is worth doing only for the frames that are wanted. */
  readonly picture: (size: Size) => Promise<RgbImage>;
}

export type FilePacket = Omit<VideoPacket, 'kind' | 'camera'>;

export function describeVideo(path: string): Promise<VideoFacts> {
  return withInput(path, (input) => Promise.resolve(factsOf(input)));
}

/** Shows every frame to `onFrame`, in order, on a clock that reads `startS` at the first. */
export function scanVideo(
  path: string,
  startS: number,
  onFrame: (frame: ScannedFrame) => Promise<void>,
): Promise<VideoScan> {
  return withInput(path, async (input) => {
    const [facts, { size: sizeBytes }] = [factsOf(input), await stat(path)];
    const units = facts.obstacle ? undefined : new AccessUnits(input.stream.codecpar.extradata);
    const [shownS, keys]: number[][] = [[], []];
    let [readBytes, lastS] = [0, NaN];
    const onPacket = ({ data, size }: Packet): void => {
      if (data && units?.fromPacket(data)?.isKey) keys.push(shownS.length);
      shownS.push(NaN);
      readBytes += size;
    };
    for await (const { packet, timeS, picture } of decodedFrames(input, startS, onPacket)) {
      shownS[packet] = lastS = timeS;
      await onFrame({ timeS, progress: readBytes / sizeBytes, picture });
    }
    if (Number.isNaN(lastS)) throw new Error('it holds no picture that can be decoded');

    const endS = lastS + facts.periodS;
    const isCutShort = endS - startS < (facts.durationS ?? 0) - END_SLACK_S;
    const obstacle = facts.obstacle ?? (areRare(keys, shownS) ? 'rare key frames' : undefined);
    return { ...facts, obstacle, startS, endS, shownS, isCutShort };
  });
}

/** H.264 as the file has it, unless there is an obstacle. Then it is encoded afresh. */
export async function* packetsOf(path: string, scan: VideoScan): AsyncGenerator<FilePacket, void> {
  const input = await Input.open({ kind: 'file', path });
  try {
    yield* scan.obstacle ? encoded(input, scan) : copied(input, scan);
  } finally {
    await input.close();
  }
}

async function* copied(input: Input, scan: VideoScan): AsyncGenerator<FilePacket, void> {
  const units = new AccessUnits(input.stream.codecpar.extradata);
  const inTurnS = new Float64Array(scan.shownS).sort();
  let [index, turn, timeS, hasBegun] = [0, 0, scan.startS, false];
  for await (const { data } of input.packets()) {
    const shownS = scan.shownS[index++];
    if (shownS >= 0) timeS = inTurnS[turn++];
    const unit = data && units.fromPacket(data);
    if (!unit || !(hasBegun ||= unit.isKey)) continue;
    yield shownS >= 0 && shownS !== timeS ? { ...unit, timeS, shownS } : { ...unit, timeS };
  }
}

async function* encoded(input: Input, scan: VideoScan): AsyncGenerator<FilePacket, void> {
  const encoder = new H264Encoder(input.av, scan.periodS);
  const isReshaped = scan.obstacle === 'turned' || scan.obstacle === 'stretched';
  try {
    for await (const { frame, timeS, picture } of decodedFrames(input, scan.startS)) {
      const units = isReshaped
        ? encoder.encodeRgb(await picture(scan.size))
        : encoder.encode(frame);
      for (const unit of units) yield { ...unit, timeS };
    }
  } finally {
    encoder.close();
  }
}

interface DecodedFrame extends Omit<ScannedFrame, 'progress'> {
  readonly frame: FfmpegFrame;
  /** The number of the packet that it came from. */
  readonly packet: number;
}

/** A packet goes in with its number for a time stamp, since some files have no stamps of their own. */
async function* decodedFrames(
  input: Input,
  startS: number,
  onPacket?: (packet: Packet) => void,
): AsyncGenerator<DecodedFrame, void> {
  const { av, periodS, turnDeg } = input;
  const decoder = new Decoder(av, input.stream.codecpar, 'all cores');
  const converter = new Converter(av);
  const statedS: number[] = [];
  let [originS, elapsedS] = [NaN, -periodS];

  function* framesFrom(packet: Packet | null): Generator<DecodedFrame> {
    for (const frame of decoder.decode(packet)) {
      const number = Number(frame.pts);
      const sinceOriginS = statedS[number] - originS;
      elapsedS = sinceOriginS > elapsedS ? sinceOriginS : elapsedS + periodS;
      if (Number.isNaN(originS)) originS = statedS[number] - elapsedS;
      const picture = ({ width, height }: Size): Promise<RgbImage> => {
        const stored = turnDeg % 180 === 0 ? { width, height } : { width: height, height: width };
        return turned(converter.toRgb(frame, stored), turnDeg);
      };
      const timeS = timeOfFrame(frameIdOf({ timeS: startS + elapsedS }));
      yield { frame, packet: number, timeS, picture };
    }
  }

  try {
    for await (const packet of input.packets()) {
      onPacket?.(packet);
      packet.pts = BigInt(statedS.push(input.secondsOf(packet.pts) ?? NaN) - 1);
      // What an edit list hides is needed to decode the rest, and a copy cannot hide it.
      packet.clearFlags(av.AV_PKT_FLAG_DISCARD);
      yield* framesFrom(packet);
    }
    yield* framesFrom(null);
  } finally {
    decoder.close();
    converter.close();
  }
}

function factsOf(input: Input): VideoFacts {
  const { av, stream, periodS, turnDeg, pixelAspect, durationS, createdMs } = input;
  const { codecId, height } = stream.codecpar;
  const width = Math.round(stream.codecpar.width * pixelAspect);
  const size = turnDeg % 180 === 0 ? { width, height } : { width: height, height: width };
  checkSize(size, 'video');
  const facts = { size, periodS, durationS, createdMs };
  if (turnDeg !== 0) return { ...facts, obstacle: 'turned' };
  if (width !== stream.codecpar.width) return { ...facts, obstacle: 'stretched' };
  return codecId === av.AV_CODEC_ID_H264 ? facts : { ...facts, obstacle: 'codec' };
}

function areRare(keys: readonly number[], shownS: readonly number[]): boolean {
  if (keys.length === 0) return true;
  return [...keys, shownS.length].some((next, i) => {
    const key = i === 0 ? 0 : keys[i - 1];
    const { packets, seconds } = KEY_FRAME_SPACING;
    return next - key > packets || shownS[next - 1] - shownS[key] > seconds;
  });
}

async function withInput<Result>(
  path: string,
  use: (input: Input) => Promise<Result>,
): Promise<Result> {
  const input = await Input.open({ kind: 'file', path });
  try {
    return await use(input);
  } finally {
    await input.close();
  }
}
