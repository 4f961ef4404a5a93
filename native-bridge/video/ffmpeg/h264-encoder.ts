import type { CodecContext, Frame, Packet } from 'node-av/lib';
import type { RgbImage } from '../frame';
import { AccessUnits } from '../h264';
import type { Size } from '../limits';
import type { EncodedFrame } from '../messages';
import { Converter } from './converter';
import { check, type Ffmpeg } from './library';

/** Each picture comes out as it goes in, in the profile that every browser decodes. */
const LOW_LATENCY = { preset: 'ultrafast', tune: 'zerolatency', profile: 'baseline', crf: '21' };

/** The same for a file: slower, and smaller. */
export const COMPACT = { ...LOW_LATENCY, preset: 'veryfast', profile: 'high', crf: '20' };

/**
 * On Linux, x264 aligns its larger blocks of memory to 2 MB, and Electron's allocator ends the
 * process for that. A picture of this size, with the quickest settings, needs no such block.
 */
const LARGEST_ENCODED =
  process.platform === 'linux' && 'electron' in process.versions
    ? { width: 960, height: 540 }
    : undefined;

/** The share of its own size at which a picture is encoded. */
export function encodedShare({ width, height }: Size): number {
  const largest = LARGEST_ENCODED ?? { width, height };
  return Math.min(1, largest.width / width, largest.height / height);
}

/** Encodes at the size of its first frame if it can, with a key frame every second. */
export class H264Encoder {
  readonly #av: Ffmpeg;
  readonly #rateHz: number;
  readonly #settings: typeof LOW_LATENCY;
  readonly #converter: Converter;
  readonly #units = new AccessUnits();
  readonly #packet: Packet;
  #context: CodecContext | undefined;
  #count = 0n;

  constructor(av: Ffmpeg, periodS: number, settings = LOW_LATENCY) {
    this.#av = av;
    this.#settings = LARGEST_ENCODED ? LOW_LATENCY : settings;
    this.#rateHz = Math.min(60, Math.max(1, Math.round(1 / periodS)));
    this.#converter = new Converter(av);
    this.#packet = new av.Packet();
    this.#packet.alloc();
  }

  *encode(frame: Frame): Generator<EncodedFrame> {
    const context = (this.#context ??= this.#open(frame));
    const converted = this.#converter.toYuv420(frame, context.width, context.height);
    converted.pts = this.#count++;
    check(this.#av, context.sendFrameSync(converted));
    while (context.receivePacketSync(this.#packet) >= 0) {
      const { data } = this.#packet;
      const picture = data && this.#units.fromPacket(data);
      if (picture) yield picture;
    }
  }

  encodeRgb({ width, height, rgb }: RgbImage): EncodedFrame[] {
    const av = this.#av;
    const frame = new av.Frame();
    frame.alloc();
    try {
      Object.assign(frame, { width, height, format: av.AV_PIX_FMT_RGB24 });
      check(av, frame.getBuffer());
      check(av, frame.fromBuffer(Buffer.from(rgb.buffer, rgb.byteOffset, rgb.length)));
      return [...this.encode(frame)];
    } finally {
      frame.free();
    }
  }

  close(): void {
    this.#packet.free();
    this.#converter.close();
    this.#context?.freeContext();
  }

  #open(first: Frame): CodecContext {
    const av = this.#av;
    const share = encodedShare(first);
    const [width, height] = [first.width, first.height].map((px) => Math.round(share * px));
    const codec = av.Codec.findEncoderByName(av.FF_ENCODER_LIBX264);
    if (!codec) throw new Error('this build of FFmpeg has no H.264 encoder');
    const context = new av.CodecContext();
    context.allocContext3(codec);
    // Chroma at half size needs even sides.
    context.width = width + (width % 2);
    context.height = height + (height % 2);
    context.pixelFormat = av.AV_PIX_FMT_YUV420P;
    context.colorSpace = av.AVCOL_SPC_BT709;
    context.colorRange = av.AVCOL_RANGE_MPEG;
    context.timeBase = new av.Rational(1, this.#rateHz);
    context.framerate = new av.Rational(this.#rateHz, 1);
    context.gopSize = this.#rateHz;
    // Not as a dictionary, which open2Sync frees behind its owner's back.
    for (const [name, value] of Object.entries(this.#settings))
      check(av, context.setOption(name, value));
    check(av, context.open2Sync(codec));
    return context;
  }
}
