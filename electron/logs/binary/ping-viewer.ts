import { viewOf, type Framing } from '../../../native-bridge/links/frame-scanner';
import type { Reading, UntimedBeam } from '../../../native-bridge/readings';
import { Ping360Decoder } from '../../../native-bridge/sonar/ping/decoder';
import type { LogParser, ParseContext, Recogniser } from '../format';
import { parseTimeOfDay } from '../time-of-day';
import { recordParser } from './record-parser';

// The file is a big-endian Qt data stream, where a string or a blob is a u32 length and its bytes.
const SIGNATURE = 'PingViewer sensor log file';
const NULL_STRING = 0xffffffff;
const BUILD_STRINGS = 5;
const STAMP_CHARACTERS = 'hh:mm:ss.zzz'.length;
const MAX_BLOB_BYTES = 1 << 16;

/** Ping Viewer writes its strings in UTF-16, or in some builds UTF-8. */
type CharacterBytes = 1 | 2;

export const recognisePingViewer: Recogniser = (head) => {
  const width = ([2, 1] as const).find(
    (each) =>
      head.length >= 4 + SIGNATURE.length * each &&
      textAt(viewOf(head), 0, SIGNATURE.length, each) === SIGNATURE,
  );
  if (width === undefined) return undefined;
  return {
    id: 'ping-viewer',
    title: 'Ping Viewer log',
    holds: 'sonar',
    lacks: [],
    clock: 'own',
    createParser: (context) => createParser(headerLength(viewOf(head)), width, context),
  };
};

function createParser(startByte: number, width: CharacterBytes, context: ParseContext): LogParser {
  const stampBytes = 4 + STAMP_CHARACTERS * width;
  const stampAt = (view: DataView, offset: number): number | undefined =>
    parseTimeOfDay(textAt(view, offset, STAMP_CHARACTERS, width) ?? '');
  const framing: Framing = {
    headerBytes: stampBytes + 4,
    frameLength(view, offset) {
      if (stampAt(view, offset) === undefined) return undefined;
      const blobBytes = view.getUint32(offset + stampBytes);
      return blobBytes <= MAX_BLOB_BYTES ? stampBytes + 4 + blobBytes : undefined;
    },
    isIntact: () => true,
  };

  let latest = { place: `byte ${startByte}`, timeS: 0 };
  const decoder = new Ping360Decoder(context.soundSpeedMps, () => {
    context.onDamage(latest.place, 'a Ping message is cut short or fails its checksum');
  });
  const stamp = (beam: UntimedBeam): Reading => ({ kind: 'sonar', timeS: latest.timeS, ...beam });
  const read = (record: Uint8Array, place: string): Reading[] => {
    latest = { place, timeS: stampAt(viewOf(record), 0) ?? latest.timeS };
    return decoder.push(record.subarray(framing.headerBytes)).map(stamp);
  };

  const records = recordParser({ framing, startByte, endByte: Infinity, read }, context);
  return {
    push: (bytes) => records.push(bytes),
    finish: () => [...records.finish(), ...decoder.finish().map(stamp)],
  };
}

/** The signature, a u32 version, five strings about the build, and two i32 about the sensor. */
function headerLength(view: DataView): number {
  let offset = 4 + view.getUint32(0) + 4;
  for (let i = 0; i < BUILD_STRINGS; i++) {
    // With the header damaged, scanning from the top still finds every record.
    if (offset + 4 > view.byteLength) return 0;
    const length = view.getUint32(offset);
    offset += 4 + (length === NULL_STRING ? 0 : length);
  }
  return offset + 8 <= view.byteLength ? offset + 8 : 0;
}

/** The ASCII string at `offset`, if it has that many characters. */
function textAt(
  view: DataView,
  offset: number,
  characters: number,
  width: CharacterBytes,
): string | undefined {
  if (view.getUint32(offset) !== characters * width) return undefined;
  const codes = Array.from({ length: characters }, (_, i) =>
    view.getUint8(offset + 4 + (i + 1) * width - 1),
  );
  return String.fromCharCode(...codes);
}
