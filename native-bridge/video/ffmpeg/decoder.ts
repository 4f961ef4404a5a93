import type { CodecContext, CodecParameters, Frame, Packet } from 'node-av/lib';
import { check, type Ffmpeg } from './library';

export class Decoder {
  readonly #context: CodecContext;
  readonly #frame: Frame;

  /** Without parameters, it decodes H.264 in Annex B form. */
  constructor(av: Ffmpeg, parameters?: CodecParameters) {
    const codec = av.Codec.findDecoder(parameters?.codecId ?? av.AV_CODEC_ID_H264);
    if (!codec) throw new Error('there is no decoder for its codec');
    this.#context = new av.CodecContext();
    this.#context.allocContext3(codec);
    if (parameters) check(av, this.#context.parametersToContext(parameters));
    // Each further thread would hold back a frame.
    this.#context.threadCount = 1;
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
    this.#context.sendPacketSync(packet);
    while (this.#context.receiveFrameSync(this.#frame) >= 0) yield this.#frame;
  }

  close(): void {
    this.#frame.free();
    this.#context.freeContext();
  }
}
