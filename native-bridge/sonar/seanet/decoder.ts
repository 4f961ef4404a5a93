import { concatenate, FrameScanner, type Frame } from '../../links/frame-scanner';
import { decodeAlive, type Alive } from './alive';
import { decodeHeadData, type HeadData } from './head-data';
import { decodePacket, MessageId, seaNetFraming } from './packet';

export type HeadMessage =
  | { readonly kind: 'alive'; readonly alive: Alive }
  | { readonly kind: 'line'; readonly line: HeadData };

/** Turns the bytes that a head sends into its heartbeats and scan lines. */
export class SeaNetDecoder {
  readonly #scanner: FrameScanner;
  readonly #onDamage: (offset: number) => void;
  /** The packets so far of a line that spans several. Their seven-bit count bounds it. */
  #parts: Uint8Array[] = [];

  constructor(onDamage: (offset: number) => void = () => undefined) {
    this.#scanner = new FrameScanner(seaNetFraming, onDamage);
    this.#onDamage = onDamage;
  }

  push(bytes: Uint8Array): HeadMessage[] {
    return this.#scanner.push(bytes).flatMap((frame) => this.#decode(frame));
  }

  finish(): HeadMessage[] {
    return this.#scanner.finish().flatMap((frame) => this.#decode(frame));
  }

  #decode(frame: Frame): HeadMessage[] {
    const { id, sequence, isLast, payload } = decodePacket(frame.bytes);
    if (id === MessageId.alive) {
      const alive = decodeAlive(payload);
      return alive ? [{ kind: 'alive', alive }] : this.#reject(frame);
    }
    if (id !== MessageId.headData) return [];

    if (sequence !== this.#parts.length) {
      this.#parts = [];
      this.#onDamage(frame.offset);
      if (sequence !== 0) return [];
    }
    this.#parts.push(payload);
    if (!isLast) return [];

    const line = decodeHeadData(concatenate(this.#parts.splice(0)));
    return line ? [{ kind: 'line', line }] : this.#reject(frame);
  }

  #reject(frame: Frame): [] {
    this.#onDamage(frame.offset);
    return [];
  }
}
