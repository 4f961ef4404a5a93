import type { VideoPacket } from '../../../electron/contract/video';
import type { PictureSink } from './picture-sink';

/** Decodes one picture at a time, and of those that come meanwhile only the newest. */
export class JpegStream {
  readonly codec = 'jpeg';
  readonly #sink: PictureSink;
  #state: 'idle' | 'decoding' | 'closed' = 'idle';
  #waiting: VideoPacket | undefined;

  constructor(sink: PictureSink) {
    this.#sink = sink;
  }

  push(packet: VideoPacket): void {
    if (this.#state === 'idle') void this.#decode(packet);
    else this.#waiting = packet;
  }

  close(): void {
    this.#state = 'closed';
  }

  async #decode({ bytes, timeS }: VideoPacket): Promise<void> {
    this.#state = 'decoding';
    const blob = new Blob([new Uint8Array(bytes)], { type: 'image/jpeg' });
    this.#finish(await createImageBitmap(blob).catch(() => undefined), timeS);
  }

  #finish(bitmap: ImageBitmap | undefined, timeS: number): void {
    if (this.#state === 'closed') {
      bitmap?.close();
      return;
    }
    const next = this.#waiting;
    this.#waiting = undefined;
    this.#state = 'idle';
    if (next) void this.#decode(next);
    if (bitmap) this.#sink.onPicture(bitmap, timeS);
    else this.#sink.onFault('A picture came damaged. Waiting for the next.');
  }
}
