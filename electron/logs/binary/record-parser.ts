import { FrameScanner, type Framing } from '../../../native-bridge/links/frame-scanner';
import type { Reading } from '../../../native-bridge/readings';
import type { LogParser, ParseContext } from '../format';

export interface RecordLayout {
  readonly framing: Framing;
  /** The stretch of the file that holds records. */
  readonly startByte: number;
  readonly endByte: number;
  read(record: Uint8Array, place: string): Reading[];
}

/** Parses a binary container: a header, a run of records, perhaps a trailer. */
export function recordParser(layout: RecordLayout, { onDamage }: ParseContext): LogParser {
  const placeOf = (offset: number): string => `byte ${layout.startByte + offset}`;
  const scanner = new FrameScanner(layout.framing, (offset) => {
    onDamage(placeOf(offset), 'a record is cut short or corrupt');
  });
  let seenBytes = 0;
  return {
    push(bytes) {
      const from = Math.max(0, layout.startByte - seenBytes);
      const to = Math.max(0, layout.endByte - seenBytes);
      seenBytes += bytes.length;
      const records = scanner.push(bytes.subarray(from, to));
      return records.flatMap((record) => layout.read(record.bytes, placeOf(record.offset)));
    },
    finish: () =>
      scanner.finish().flatMap((record) => layout.read(record.bytes, placeOf(record.offset))),
  };
}
