import { radians, wrap } from '../../../native-bridge/angles';
import type { Reading } from '../../../native-bridge/readings';
import { recordParser } from '../binary/record-parser';
import type { LogFormat, Recogniser } from '../format';
import { DataflashRecords, startsWithLayout, type DataflashRecord } from './dataflash-records';

const dataflash: LogFormat = {
  id: 'ardupilot-dataflash',
  title: 'ArduSub dataflash log',
  holds: 'navigation',
  lacks: [],
  clock: 'own',
  createParser(context) {
    const framing = new DataflashRecords();
    const read = (bytes: Uint8Array): Reading[] => readingsOf(framing.open(bytes));
    return recordParser({ framing, startByte: 0, endByte: Infinity, read }, context);
  },
};

export const recogniseDataflash: Recogniser = (head) =>
  startsWithLayout(head) ? dataflash : undefined;

function readingsOf(record: DataflashRecord): Reading[] {
  const read = READERS[record.name];
  const timeS = read ? record.number('TimeUS') / 1e6 : NaN;
  return read && Number.isFinite(timeS) ? read(record, timeS) : [];
}

const READERS: Partial<Record<string, (record: DataflashRecord, timeS: number) => Reading[]>> = {
  ATT(record, timeS) {
    const [rollRad, pitchRad, yawRad] = ['Roll', 'Pitch', 'Yaw'].map((field) =>
      radians(record.number(field)),
    );
    if (!Number.isFinite(rollRad + pitchRad + yawRad)) return [];
    return [
      { kind: 'heading', timeS, headingRad: wrap(yawRad) },
      { kind: 'attitude', timeS, rollRad, pitchRad },
    ];
  },
  // BARO also holds the barometer inside the hull. This is the one that the vehicle goes by.
  CTUN(record, timeS) {
    const depthM = 0 - record.number('BAlt');
    return Number.isFinite(depthM) ? [{ kind: 'depth', timeS, depthM }] : [];
  },
  BAT(record, timeS) {
    const voltageV = record.number('Volt');
    const isSecond = record.number('Instance') > 0 || record.number('Inst') > 0;
    return voltageV > 0 && !isSecond ? [{ kind: 'battery', timeS, voltageV }] : [];
  },
  MSG: (record, timeS) => [
    { kind: 'message', timeS, severity: 'info', text: record.text('Message') },
  ],
};
