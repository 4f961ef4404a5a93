import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { McapRecordBuilder, type ChunkIndex as Entry } from '@mcap/core';

/** Some two minutes of a dive, and a millisecond or so to pack. */
const PAGE_BYTES = 1 << 16;

/** MCAP's index of chunks, which can be written only at the end. Until then it is kept packed. */
export class ChunkIndex {
  count = 0;
  readonly #page = new McapRecordBuilder();
  readonly #packed: Uint8Array[] = [];

  add(entry: Entry): void {
    this.count += 1;
    this.#page.writeChunkIndex(entry);
    if (this.#page.length < PAGE_BYTES) return;
    // Copied, because zlib's result is a view of a larger buffer.
    this.#packed.push(new Uint8Array(deflateRawSync(this.#page.buffer)));
    this.#page.reset();
  }

  *pages(): Generator<Uint8Array, void> {
    for (const packed of this.#packed) yield inflateRawSync(packed);
    yield this.#page.buffer;
  }
}
