import type { FormatContext, Packet, Stream } from 'node-av/lib';
import { lastPictureOf } from '../../../native-bridge/video/ffmpeg/h264-decoder';
import { check, loadFfmpeg, type Ffmpeg } from '../../../native-bridge/video/ffmpeg/library';
import type { Size } from '../../../native-bridge/video/limits';
import type { VideoPacket } from '../../../native-bridge/video/packet';
import type { Caption } from '../../contract/client-page';
import { parameterSetsOf } from './copying';
import { timedTextHeader, timedTextSample } from './timed-text';

const TICKS_A_SECOND = { video: 90_000, text: 1000 } as const;
/** How long the last picture is shown. */
export const LAST_PICTURE_S = 0.04;

type Ticks = readonly [decoded: number, shown: number, duration: number];

export interface Picture extends Pick<VideoPacket, 'isKey' | 'bytes'> {
  readonly decodedS: number;
  readonly shownS: number;
}

/**
 * An MP4 of H.264, with each picture at its own time. Those before time zero are there for later
 * ones to be decoded from, and an edit list keeps them from being shown.
 */
export class Mp4File {
  readonly #av: Ffmpeg;
  readonly #context: FormatContext;
  readonly #packet: Packet;
  readonly #video: Stream;
  #text?: Stream;
  #lastTick = -Infinity;

  /** Undefined if that first picture, a key frame, cannot be decoded. */
  static async open(
    path: string,
    keyFrame: Uint8Array,
    hasSubtitles: boolean,
  ): Promise<Mp4File | undefined> {
    const size = await lastPictureOf([keyFrame]).catch(() => undefined);
    if (!size) return undefined;
    const file = new Mp4File(await loadFfmpeg(), path, size, parameterSetsOf(keyFrame));
    if (hasSubtitles) file.#addSubtitles(size);
    file.#checkWritten(file.#context.openOutputSync());
    file.#checkWritten(file.#context.writeHeaderSync());
    return file;
  }

  private constructor(av: Ffmpeg, path: string, { width, height }: Size, extradata: Buffer) {
    this.#av = av;
    this.#context = new av.FormatContext();
    check(av, this.#context.allocOutputContext2(null, 'mp4', `file:${path}`));
    this.#video = this.#context.newStream();
    this.#video.timeBase = new av.Rational(1, TICKS_A_SECOND.video);
    const codec = { codecType: av.AVMEDIA_TYPE_VIDEO, codecId: av.AV_CODEC_ID_H264 };
    Object.assign(this.#video.codecpar, { ...codec, width, height, extradata });
    this.#packet = new av.Packet();
    this.#packet.alloc();
  }

  addPicture({ decodedS, shownS, isKey, bytes }: Picture): void {
    const [decoded, shown, ticks] = [decodedS, shownS, LAST_PICTURE_S].map((timeS) =>
      Math.round(timeS * TICKS_A_SECOND.video),
    );
    // Pictures that arrived in a burst can share a time, which MP4 does not allow.
    const dts = (this.#lastTick = Math.max(this.#lastTick + 1, decoded));
    const data = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#write(this.#video, data, [dts, Math.max(dts, shown), ticks], isKey);
  }

  addSubtitle({ fromS, toS, lines }: Caption): void {
    const [from, to] = [fromS, toS].map((timeS) => Math.round(timeS * TICKS_A_SECOND.text));
    if (this.#text && to > from)
      this.#write(this.#text, timedTextSample(lines), [from, from, to - from]);
  }

  close(): void {
    const result = this.#context.writeTrailerSync();
    this.#context.closeOutputSync();
    this.#context.freeContext();
    this.#packet.free();
    this.#checkWritten(result);
  }

  #addSubtitles({ width, height }: Size): void {
    const av = this.#av;
    this.#text = this.#context.newStream();
    this.#text.timeBase = new av.Rational(1, TICKS_A_SECOND.text);
    this.#text.disposition = av.AV_DISPOSITION_DEFAULT;
    const codec = { codecType: av.AVMEDIA_TYPE_SUBTITLE, codecId: av.AV_CODEC_ID_MOV_TEXT };
    const extradata = timedTextHeader(height);
    Object.assign(this.#text.codecpar, { ...codec, width, height, extradata });
  }

  #write(stream: Stream, data: Buffer, ticks: Ticks, isKeyframe = true): void {
    const [dts, pts, duration] = ticks.map(BigInt);
    this.#packet.unref();
    const streamIndex = stream.index;
    Object.assign(this.#packet, { data, pts, dts, duration, isKeyframe, streamIndex });
    this.#checkWritten(this.#context.writeFrameSync(this.#packet));
  }

  /** With a code, as Node's own failures to write have, which tells it from a flaw in the video. */
  #checkWritten(result: number): void {
    try {
      check(this.#av, result);
    } catch (error) {
      throw Object.assign(error as Error, { code: 'EIO' });
    }
  }
}
