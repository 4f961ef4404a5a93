import type { FormatContext, Packet, Stream } from 'node-av/lib';
import { setTimeout as sleep } from 'node:timers/promises';
import { checkSize } from '../limits';
import { addressesOf, type Address, type FfmpegSource } from './addresses';
import { check, loadFfmpeg, type Ffmpeg } from './library';

/** What FFmpeg itself assumes of a stream that states no rate. */
const USUAL_RATE_HZ = 25;
/** Some capture devices ask to be polled. */
const POLL_MS = 5;
/** A probe that reads headers and decodes nothing. node-av cannot give its decoders a limit. */
const GLANCE = { codec_whitelist: 'none', analyzeduration: 100_000, fpsprobesize: 0 } as const;

/** The video stream of a file, a webcam or an RTSP server. */
export class Input {
  readonly av: Ffmpeg;
  readonly stream: Stream;
  readonly #context: FormatContext;

  static async open(source: FfmpegSource): Promise<Input> {
    const addresses = addressesOf(source);
    const av = await loadFfmpeg();
    let failure: unknown;
    for (const address of addresses) {
      try {
        if (source.kind === 'file') await glanceAt(av, address);
        return await Input.#openAt(av, address);
      } catch (error) {
        failure = error;
      }
    }
    throw failure;
  }

  static async #openAt(av: Ffmpeg, { url, format, options }: Address): Promise<Input> {
    const demuxer = format ? av.InputFormat.findInputFormat(format) : null;
    if (format && !demuxer) throw new Error(`this build of FFmpeg lacks ${format}`);
    const context = new av.FormatContext();
    const dictionary = av.Dictionary.fromObject(options);
    const result = await context.openInput(url, demuxer, dictionary);
    dictionary.free();
    const isForeign = [av.AVERROR_EINVAL, av.AVERROR_INVALIDDATA, av.AVERROR_EOF].some(
      (code) => code === result,
    );
    if (isForeign && !format)
      throw new Error('it is not a video of a known kind, or it is damaged');
    check(av, result);
    try {
      checkSizes(context);
      check(av, await context.findStreamInfo());
      // Not every container states a size.
      checkSizes(context);
      const index = context.findBestStream(av.AVMEDIA_TYPE_VIDEO);
      if (index < 0) throw new Error('it holds no video');
      return new Input(av, context, context.streams[index]);
    } catch (error) {
      await context.closeInput();
      throw error;
    }
  }

  private constructor(av: Ffmpeg, context: FormatContext, stream: Stream) {
    this.av = av;
    this.stream = stream;
    this.#context = context;
  }

  get periodS(): number {
    const { num, den } = this.stream.avgFrameRate;
    return num > 0 && den > 0 ? den / num : 1 / USUAL_RATE_HZ;
  }

  /** Clockwise: how the picture is to be turned for showing, as telephones note it. */
  get turnDeg(): number {
    const matrix = this.stream.codecpar.getCodedSideData(this.av.AV_PKT_DATA_DISPLAYMATRIX);
    if (!matrix) return 0;
    const turnRad = Math.atan2(matrix.readInt32LE(4), matrix.readInt32LE(0));
    return 90 * Math.round(turnRad / (Math.PI / 2));
  }

  /** A pixel's width over its height. */
  get pixelAspect(): number {
    const stated = [this.stream, this.stream.codecpar].map((each) => each.sampleAspectRatio);
    const { num = 1, den = 1 } = stated.find(({ num, den }) => num > 0 && den > 0) ?? {};
    return num / den;
  }

  /** As the file states it, which one that was cut short goes on doing. */
  get durationS(): number | undefined {
    const wholeS = Number(this.#context.duration) / 1e6;
    const durationS = this.secondsOf(this.stream.duration) ?? wholeS;
    return durationS > 0 ? durationS : undefined;
  }

  get createdMs(): number | undefined {
    const createdMs = Date.parse(this.#context.metadata?.get('creation_time') ?? '');
    return createdMs > 0 ? createdMs : undefined;
  }

  secondsOf(timestamp: bigint): number | undefined {
    const { num, den } = this.stream.timeBase;
    return timestamp === this.av.AV_NOPTS_VALUE ? undefined : (Number(timestamp) * num) / den;
  }

  /** In decoding order. Each is good only until the next is asked for. */
  async *packets(): AsyncGenerator<Packet> {
    const packet = new this.av.Packet();
    packet.alloc();
    try {
      for (;;) {
        packet.unref();
        const result = await this.#context.readFrame(packet);
        if (result === this.av.AVERROR_EOF) return;
        if (result === this.av.AVERROR_EAGAIN) {
          await sleep(POLL_MS);
          continue;
        }
        check(this.av, result);
        if (packet.streamIndex === this.stream.index && packet.size > 0) yield packet;
      }
    } finally {
      packet.free();
    }
  }

  close(): Promise<void> {
    return this.#context.closeInput();
  }
}

/** Refuses a picture that is too large before the real probe decodes it. The rest is left to that. */
async function glanceAt(av: Ffmpeg, { url, options }: Address): Promise<void> {
  const context = new av.FormatContext();
  const dictionary = av.Dictionary.fromObject({ ...options, ...GLANCE });
  const result = await context.openInput(url, null, dictionary);
  dictionary.free();
  if (result < 0) return;
  try {
    await context.findStreamInfo();
    checkSizes(context);
  } finally {
    await context.closeInput();
  }
}

function checkSizes({ streams }: FormatContext): void {
  for (const { codecpar } of streams) checkSize(codecpar, 'video');
}
