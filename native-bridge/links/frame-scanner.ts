/** How one protocol marks off its frames. */
export interface Framing {
  /** How many bytes `frameLength` needs to see. */
  readonly headerBytes: number;
  /**
   * The whole length of the frame that starts at `offset`, or undefined if none can. It must
   * refuse lengths beyond anything real: that limit is what bounds the scanner's memory.
   */
  frameLength(view: DataView, offset: number): number | undefined;
  isIntact(frame: Uint8Array): boolean;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

export interface Frame {
  readonly bytes: Uint8Array;
  /** Where it began, counting every byte pushed. */
  readonly offset: number;
}

/** Cuts a byte stream into frames, and finds its footing again after garbage. */
export class FrameScanner {
  readonly #framing: Framing;
  readonly #onGarbage: (offset: number) => void;
  #pending: Uint8Array = new Uint8Array(0);
  #pendingOffset = 0;
  #inGarbage = false;

  /** `onGarbage` is called once for each unbroken run of bytes that belongs to no frame. */
  constructor(framing: Framing, onGarbage: (offset: number) => void = () => undefined) {
    this.#framing = framing;
    this.#onGarbage = onGarbage;
  }

  push(bytes: Uint8Array): Frame[] {
    return this.#scan(concatenate([this.#pending, bytes]), 'wait');
  }

  /** No more is coming: gives up on a frame that was cut short, and returns any that it hid. */
  finish(): Frame[] {
    return this.#scan(this.#pending, 'give up');
  }

  #scan(bytes: Uint8Array, whenShort: 'wait' | 'give up'): Frame[] {
    const framing = this.#framing;
    const view = viewOf(bytes);
    const frames: Frame[] = [];
    let at = 0;
    while (at < bytes.length) {
      const left = bytes.length - at;
      const length = left < framing.headerBytes ? Infinity : framing.frameLength(view, at);
      if (length !== undefined && length > left && whenShort === 'wait') break;

      if (length !== undefined && length <= left) {
        const frame = bytes.subarray(at, at + length);
        if (framing.isIntact(frame)) {
          frames.push({ bytes: frame, offset: this.#pendingOffset + at });
          this.#inGarbage = false;
          at += length;
          continue;
        }
      }
      if (!this.#inGarbage) this.#onGarbage(this.#pendingOffset + at);
      this.#inGarbage = true;
      at += 1;
    }
    this.#pending = bytes.subarray(at);
    this.#pendingOffset += at;
    return frames;
  }
}
