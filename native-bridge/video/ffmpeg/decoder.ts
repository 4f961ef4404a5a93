import type { CodecContext, CodecParameters, Frame, Packet } from 'node-av/lib';
import { checkSize, PIXEL_LIMITS } from '../limits';
import { checkStatedSize } from '../stated-size';
import { check, type Ffmpeg } from './library';

/** More frames than a decoder ever has in hand. */
const MOST_HELD = 64;

export class Decoder {
  readonly #context: CodecContext;
  readonly #frame: Frame;
  readonly #isJpeg: boolean;
  readonly #noMore: readonly number[];

  /** Without parameters, it decodes H.264 in Annex B form. */
  constructor(av: Ffmpeg, parameters?: CodecParameters, on: 'one core' | 'all cores' = 'one core') {
    const codec = av.Codec.findDecoder(parameters?.codecId ?? av.AV_CODEC_ID_H264);
    if (!codec) throw new Error('there is no decoder for its codec');
    this.#isJpeg = codec.id === av.AV_CODEC_ID_MJPEG;
    this.#noMore = [av.AVERROR_EAGAIN, av.AVERROR_EOF];
    this.#context = new av.CodecContext();
    this.#context.allocContext3(codec);
    if (parameters) check(av, this.#context.parametersToContext(parameters));
    // Each further thread would hold back a frame, which live video cannot afford.
    this.#context.threadCount = on === 'one core' ? 1 : 0;
    check(av, this.#context.setOption('max_pixels', String(PIXEL_LIMITS.video.pixels)));
    check(av, this.#context.open2Sync(codec));
    this.#frame = new av.Frame();
    this.#frame.alloc();
  }

  /** Whether pictures come out in another order than they went in. */
  get isReordering(): boolean {
    return this.#context.hasBFrames > 0;
  }

  /**
   * A damaged packet gives nothing, and `null` gives the frames still held. Each frame is good only
   * until the next is asked for.
   */
  *decode(packet: Packet | null): Generator<Frame> {
    // The JPEG decoder keeps no trace of a size that it has refused.
    const jpeg = this.#isJpeg && packet?.data;
    if (jpeg) checkStatedSize({ codec: 'jpeg', bytes: jpeg });
    this.#context.sendPacketSync(packet);
    // FFmpeg refuses a picture that has grown too large as it does a damaged one.
    checkSize(this.#context, 'video');
    // On several cores, a damaged packet's error comes out in its frame's turn, with good ones behind.
    for (let errors = 0; errors < MOST_HELD;) {
      const result = this.#context.receiveFrameSync(this.#frame);
      if (this.#noMore.includes(result)) return;
      if (result >= 0) yield this.#frame;
      else errors += 1;
    }
  }

  close(): void {
    this.#frame.free();
    this.#context.freeContext();
  }
}
