import { viewOf, type Framing } from '../../../native-bridge/links/frame-scanner';
import type { Reading } from '../../../native-bridge/readings';
import { beamOf, decodeHeadData } from '../../../native-bridge/sonar/seanet/head-data';
import { MessageId } from '../../../native-bridge/sonar/seanet/packet';
import type { ParseContext, Recogniser } from '../format';
import { recordParser } from './record-parser';

const SIGNATURE = 'SeaNetV4 Log File';
const FILE_HEADER_BYTES = 80;
/** A u16 length, an f64 date, then source, destination, message id, sequence and node. */
const RECORD_HEADER_BYTES = 15;
const MAX_RECORD_BYTES = 8192;

/** Dates are in days since 30 December 1899. */
const UNIX_EPOCH_DAYS = 25569;
const YEAR_2200_DAYS = 109575;
const DAY_S = 86400;

/** Records have no marker, so one is known by a believable length, date and sequence byte. */
const framing: Framing = {
  headerBytes: RECORD_HEADER_BYTES,
  frameLength(view, offset) {
    const length = view.getUint16(offset, true);
    const days = view.getFloat64(offset + 2, true);
    const isSized = length >= RECORD_HEADER_BYTES && length <= MAX_RECORD_BYTES;
    const isDated = days >= UNIX_EPOCH_DAYS && days < YEAR_2200_DAYS;
    return isSized && isDated && view.getUint8(offset + 13) === 0x80 ? length : undefined;
  },
  isIntact: () => true,
};

export const recogniseSeaNetV4Log: Recogniser = (head) => {
  const signature = String.fromCharCode(...head.subarray(0, SIGNATURE.length));
  if (signature !== SIGNATURE || head.length < FILE_HEADER_BYTES) return undefined;

  const startByte = Math.max(FILE_HEADER_BYTES, viewOf(head).getUint32(40, true));
  const statedEnd = viewOf(head).getUint32(48, true);
  // A log that was never closed states no end.
  const endByte = statedEnd > startByte ? statedEnd : Infinity;
  return {
    id: 'seanet-v4log',
    title: 'SeaNet .V4LOG',
    holds: 'sonar',
    lacks: [],
    createParser: (context) =>
      recordParser(
        { framing, startByte, endByte, read: (record, place) => read(record, place, context) },
        context,
      ),
  };
};

function read(record: Uint8Array, place: string, context: ParseContext): Reading[] {
  if (record[12] !== MessageId.headData) return [];
  const line = decodeHeadData(record.subarray(RECORD_HEADER_BYTES));
  if (!line) {
    context.onDamage(place, "a scan line's counts do not add up");
    return [];
  }
  const timeS = (viewOf(record).getFloat64(2, true) - UNIX_EPOCH_DAYS) * DAY_S;
  return [{ kind: 'sonar', timeS, ...beamOf(line, context.soundSpeedMps) }];
}
