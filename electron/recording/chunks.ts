import { crc32 } from '@foxglove/crc';
import { Opcode } from '@mcap/core';
import {
  FrameScanner,
  viewOf,
  type Frame,
  type Framing,
} from '../../native-bridge/links/frame-scanner';

/** An intact chunk of a recording. */
export interface Chunk {
  /** Of its first byte, counting from the first that was pushed. */
  readonly offset: number;
  readonly endNs: bigint;
  readonly records: Uint8Array;
}

export interface StoredMessage {
  readonly channelId: number;
  readonly publishNs: bigint;
  readonly data: Uint8Array;
}

/** The recorder cuts a chunk at 4 MiB, so only one huge picture could make it larger. */
const MAX_RECORD_BYTES = 32 << 20;
/** Every record starts with its opcode and a u64 length. */
const PREFIX_BYTES = 9;
const ChunkField = {
  end: 17,
  size: 25,
  crc: 33,
  compression: 37,
  sizeAgain: 41,
  records: 49,
} as const;
const MessageField = { channel: 9, publishTime: 23, data: 31 } as const;
const INDEX_ENTRIES_FIELD = 11;
/** As plain numbers, to be compared with bytes that may be anything. */
const OPCODE: Record<'CHUNK' | 'MESSAGE' | 'MESSAGE_INDEX', number> = Opcode;

/**
 * MCAP has no sync marks, but a chunk states its size three times and has a checksum. So one can
 * be found from any byte, and a file needs no index, nor an ending, nor to be whole.
 */
const framing: Framing = {
  headerBytes: ChunkField.records,
  frameLength(view, at) {
    const u32 = (field: number): number => view.getUint32(at + field, true);
    const opcode = view.getUint8(at);
    const length = PREFIX_BYTES + u32(1);
    if (u32(5) !== 0 || length > MAX_RECORD_BYTES) return undefined;
    if (opcode === OPCODE.MESSAGE_INDEX) {
      return u32(INDEX_ENTRIES_FIELD) === length - INDEX_ENTRIES_FIELD - 4 ? length : undefined;
    }
    const size = length - ChunkField.records;
    const agrees = u32(ChunkField.size) === size && u32(ChunkField.sizeAgain) === size;
    return opcode === OPCODE.CHUNK && agrees && u32(ChunkField.compression) === 0
      ? length
      : undefined;
  },
  isIntact: (frame) =>
    !isChunk(frame) ||
    viewOf(frame).getUint32(ChunkField.crc, true) === crc32(frame.subarray(ChunkField.records)),
};

/** Finds the chunks in any stretch of a recording. */
export class ChunkScanner {
  readonly #scanner: FrameScanner;
  readonly #onGap: (offset: number) => void;
  #hasBegun = false;
  #expectedAt = 0;
  #strayAt?: number;

  /** `onGap` is told of unreadable bytes between chunks: before and after them are other records. */
  constructor(onGap: (offset: number) => void = () => undefined) {
    this.#scanner = new FrameScanner(framing);
    this.#onGap = onGap;
  }

  push(bytes: Uint8Array): Chunk[] {
    return this.#scanner.push(bytes).flatMap(this.#chunkOf, this);
  }

  finish(): Chunk[] {
    return this.#scanner.finish().flatMap(this.#chunkOf, this);
  }

  #chunkOf({ bytes, offset }: Frame): Chunk[] {
    if (this.#hasBegun && offset !== this.#expectedAt) this.#strayAt ??= this.#expectedAt;
    this.#expectedAt = offset + bytes.length;
    if (!isChunk(bytes)) return [];
    if (this.#strayAt !== undefined) this.#onGap(this.#strayAt);
    this.#strayAt = undefined;
    this.#hasBegun = true;
    const endNs = viewOf(bytes).getBigUint64(ChunkField.end, true);
    return [{ offset, endNs, records: bytes.subarray(ChunkField.records) }];
  }
}

export function* messagesIn({ records }: Chunk): Generator<StoredMessage, void> {
  const view = viewOf(records);
  for (let at = 0, end; at + MessageField.data <= records.length; at = end) {
    end = at + PREFIX_BYTES + view.getUint32(at + 1, true);
    if (records[at] !== OPCODE.MESSAGE) continue;
    yield {
      channelId: view.getUint16(at + MessageField.channel, true),
      publishNs: view.getBigUint64(at + MessageField.publishTime, true),
      data: records.subarray(at + MessageField.data, end),
    };
  }
}

function isChunk(record: Uint8Array): boolean {
  return record[0] === OPCODE.CHUNK;
}
