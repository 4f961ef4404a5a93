import { crc32 } from '@foxglove/crc';
import {
  McapChunkBuilder,
  McapRecordBuilder,
  type Channel as McapChannel,
  type Schema,
} from '@mcap/core';
import type { Channel, Message } from './channel';
import { ChunkIndex } from './chunk-index';
import { LABEL_NAME, labelFields, LIBRARY, type RecordingLabel } from './label';

const SCHEMA_ENCODINGS = { json: 'jsonschema', ros1: 'ros1msg' } as const;

/**
 * Lays out an MCAP file, to be written in order and never gone back over. It stands in for the
 * library's writer, which decides for itself when a chunk ends and can hold back a megabyte.
 */
export class McapEncoder {
  readonly #chunk = new McapChunkBuilder({ useMessageIndex: true });
  readonly #out = new McapRecordBuilder();
  readonly #chunkIndex = new ChunkIndex();
  readonly #channels = new Map<number, { schema: Schema; channel: McapChannel; count: number }>();
  #labelPlace = { offset: 0n, length: 0n };
  #takenBytes = 0;
  #span?: { startNs: bigint; endNs: bigint };

  get pendingBytes(): number {
    return this.#chunk.byteLength;
  }

  begin(label: RecordingLabel): Uint8Array {
    this.#out.writeMagic();
    this.#out.writeHeader({ profile: '', library: LIBRARY });
    const offset = this.#offset;
    const length = this.#out.writeMetadata({ name: LABEL_NAME, metadata: labelFields(label) });
    this.#labelPlace = { offset, length };
    return this.#take();
  }

  /** `logTime`, when it was recorded, must never go back. `publishTime` is when it was so. */
  add({ channel, data }: Message, logTime: bigint, publishTime: bigint): void {
    const known = this.#channels.get(channel.id) ?? this.#declare(channel);
    this.#chunk.addMessage({
      channelId: channel.id,
      sequence: known.count++,
      logTime,
      publishTime,
      data,
    });
    this.#span = { startNs: this.#span?.startNs ?? logTime, endNs: logTime };
  }

  /** Ends the chunk, which can then be read whatever becomes of the rest of the file. */
  cut(): Uint8Array {
    const chunk = this.#chunk;
    if (chunk.numMessages === 0) return new Uint8Array(0);
    const { messageStartTime, messageEndTime, buffer: records } = chunk;
    const uncompressedSize = BigInt(records.length);
    const common = { messageStartTime, messageEndTime, uncompressedSize, compression: '' };

    const chunkStartOffset = this.#offset;
    const chunkLength = this.#out.writeChunk({
      ...common,
      uncompressedCrc: crc32(records),
      records,
    });
    const messageIndexOffsets = new Map<number, bigint>();
    for (const index of chunk.indices) {
      messageIndexOffsets.set(index.channelId, this.#offset);
      this.#out.writeMessageIndex(index);
    }
    this.#chunkIndex.add({
      ...common,
      chunkStartOffset,
      chunkLength,
      compressedSize: uncompressedSize,
      messageIndexOffsets,
      messageIndexLength: this.#offset - chunkStartOffset - chunkLength,
    });
    chunk.reset();
    return this.#take();
  }

  /** The last chunk, and the index that other programs want. Forebay itself reads without it. */
  *finish(): Generator<Uint8Array, void> {
    const out = this.#out;
    yield this.cut();
    // A checksum of zero means none: each chunk has its own.
    out.writeDataEnd({ dataSectionCrc: 0 });

    const summaryStart = this.#offset;
    const channels = [...this.#channels.values()];
    for (const { schema } of channels) out.writeSchema(schema);
    for (const { channel } of channels) out.writeChannel(channel);
    out.writeStatistics({
      messageCount: BigInt(channels.reduce((sum, { count }) => sum + count, 0)),
      schemaCount: channels.length,
      channelCount: channels.length,
      attachmentCount: 0,
      metadataCount: 1,
      chunkCount: this.#chunkIndex.count,
      messageStartTime: this.#span?.startNs ?? 0n,
      messageEndTime: this.#span?.endNs ?? 0n,
      channelMessageCounts: new Map(
        channels.map(({ channel, count }) => [channel.id, BigInt(count)]),
      ),
    });
    out.writeMetadataIndex({ ...this.#labelPlace, name: LABEL_NAME });
    yield this.#take();
    yield* this.#chunkIndex.pages();

    out.writeFooter({ summaryStart, summaryOffsetStart: 0n, summaryCrc: 0 });
    out.writeMagic();
    yield this.#take();
  }

  get #offset(): bigint {
    return BigInt(this.#takenBytes + this.#out.length);
  }

  #declare(declared: Channel): { count: number } {
    const { id, topic, encoding, schemaName: name } = declared;
    const schema = {
      id,
      name,
      encoding: SCHEMA_ENCODINGS[encoding],
      data: Buffer.from(declared.schema()),
    };
    const channel = {
      id,
      schemaId: id,
      topic,
      messageEncoding: encoding,
      metadata: new Map<string, string>(),
    };
    const known = { schema, channel, count: 0 };
    this.#chunk.addSchema(schema);
    this.#chunk.addChannel(channel);
    this.#channels.set(id, known);
    return known;
  }

  #take(): Uint8Array {
    const bytes = this.#out.buffer.slice();
    this.#takenBytes += bytes.length;
    this.#out.reset();
    return bytes;
  }
}
