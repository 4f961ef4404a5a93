import { FrameScanner, viewOf, type Framing } from '../../../native-bridge/links/frame-scanner';
import type { Reading } from '../../../native-bridge/readings';
import { decodePacket, mavlinkFraming } from '../../../native-bridge/vehicle/mavlink';
import { Telemetry } from '../../../native-bridge/vehicle/telemetry';
import { recordParser } from '../binary/record-parser';
import type { LogFormat, Recogniser } from '../format';

// A record is a big-endian u64 of microseconds since 1970, and one frame. There is no header.
const STAMP_BYTES = 8;
/** The top two bytes of a stamp in the year 2103. */
const MAX_STAMP_HIGH = 0x000e;
/** Of the file's first bytes. Other files may hold a few frames, but are not made of them. */
const MIN_FRAMED_SHARE = 1 / 3;

const framing: Framing = {
  headerBytes: STAMP_BYTES + mavlinkFraming.headerBytes,
  frameLength(view, offset) {
    if (view.getUint16(offset) > MAX_STAMP_HIGH) return undefined;
    const length = mavlinkFraming.frameLength(view, offset + STAMP_BYTES);
    return length === undefined ? undefined : STAMP_BYTES + length;
  },
  isIntact: (record) => mavlinkFraming.isIntact(record.subarray(STAMP_BYTES)),
};

const tlog: LogFormat = {
  id: 'mavlink-tlog',
  title: 'MAVLink telemetry log',
  holds: 'navigation',
  lacks: [],
  createParser(context) {
    const telemetry = new Telemetry();
    const read = (record: Uint8Array): Reading[] => {
      const packet = decodePacket(record.subarray(STAMP_BYTES));
      const timeS = Number(viewOf(record).getBigUint64(0)) / 1e6;
      return telemetry.accepts(packet) ? telemetry.read(packet, timeS) : [];
    };
    return recordParser({ framing, startByte: 0, endByte: Infinity, read }, context);
  },
};

export const recogniseTlog: Recogniser = (head) => {
  const records = new FrameScanner(framing).push(head);
  const framedBytes = records.reduce((sum, { bytes }) => sum + bytes.length, 0);
  return framedBytes > MIN_FRAMED_SHARE * head.length ? tlog : undefined;
};
