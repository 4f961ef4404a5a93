import type { EncodedFrame } from './messages';

/** About two seconds of video, unless its pictures are very large. */
const MOST_PICTURES = 60;
const MOST_BYTES = 32 << 20;

/** Pictures waiting for a slow reader. What it hands out can always be decoded. */
export class Outbox {
  #pictures: EncodedFrame[] = [];
  #needsKey = true;

  /** @returns whether old pictures were dropped to make room */
  add(picture: EncodedFrame): boolean {
    if (this.#needsKey && !picture.isKey) return false;
    this.#needsKey = false;
    this.#pictures.push(picture);
    const hasOverflowed = this.#isOverfull();
    while (this.#isOverfull()) {
      const nextKey = this.#pictures.findIndex(({ isKey }, i) => isKey && i > 0);
      this.#needsKey = nextKey < 0;
      this.#pictures = this.#needsKey ? [] : this.#pictures.slice(nextKey);
    }
    return hasOverflowed;
  }

  take(): EncodedFrame | undefined {
    return this.#pictures.shift();
  }

  #isOverfull(): boolean {
    const size = this.#pictures.reduce((sum, { bytes }) => sum + bytes.length, 0);
    return this.#pictures.length > MOST_PICTURES || size > MOST_BYTES;
  }
}
