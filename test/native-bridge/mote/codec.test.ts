import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeMessage, encodeMessage } from '../../../native-bridge/mote/messages';
import { encodeFrame, SerialDecoder } from '../../../native-bridge/mote/serial';
import { hex, joined, splits } from '../../support/bytes';

const packet = (destination, source, group, type, payload) => ({
  destination,
  source,
  group,
  type,
  payload: hex(payload),
});
// The first is from public notes on TinyOS; the rest were built and checked apart from this code.
const VECTORS = [
  [
    '7E 45 00 FFFF 0001 04 00 63 03AD0000 1BDB 7E',
    { kind: 'packet', packet: packet(0xffff, 1, 0, 0x63, '03AD0000') },
  ],
  [
    '7E 45 00 FFFF 0002 02 22 89 7D5E 7D5D EBE1 7E',
    { kind: 'packet', packet: packet(0xffff, 2, 0x22, 0x89, '7E7D') },
  ],
  [
    '7E 44 07 00 0002 0000 02 22 89 002A C9C8 7E',
    { kind: 'packet', sequence: 7, packet: packet(2, 0, 0x22, 0x89, '002A') },
  ],
  ['7E 43 07 7828 7E', { kind: 'ack', sequence: 7 }],
];

test.each(VECTORS)('%s', (bytes, frame) => {
  expect(encodeFrame(frame)).toEqual(hex(bytes));
  expect(new SerialDecoder().push(hex(bytes))).toEqual([frame]);
});

test('finds every frame after any garbage, however the bytes are split', () => {
  const good = VECTORS.map(([bytes]) => hex(bytes));
  const streams = fc
    .uint8Array({ maxLength: 600, size: 'max' })
    .chain((junk) => splits(joined(junk, ...good)));
  fc.assert(
    fc.property(streams, (chunks) => {
      const decoder = new SerialDecoder();
      expect(chunks.flatMap((chunk) => decoder.push(chunk))).toEqual(
        VECTORS.map(([, frame]) => frame),
      );
    }),
  );
});

test('reports a bad CRC, and an endless frame, once each', () => {
  let damage = 0;
  const frames = new SerialDecoder(() => damage++).push(
    joined(hex('7E 43 07 7829 7E'), new Uint8Array(9000), hex('7E')),
  );
  expect([frames, damage]).toEqual([[], 2]);
});

const stamp = { sequence: 0x0102, ticks: 0xf0000001 };
const pose = { rotationRad: [0.1, 0, -3], translationM: [1, -2, 70] };
test.each([
  [0xa0, '0102 F0000001 1000 E000', { kind: 'measurement', ...stamp, x: 0.5, y: -1 }],
  [
    0xa0,
    '0102 F0000001 0000 0000 03E8 0000 8AD0 000003E8 FFFFF830 00011170',
    { kind: 'measurement', ...stamp, x: 0, y: 0, pose },
  ],
  [
    0xa1,
    '0102 F0000001 0009 03 4B',
    { kind: 'status', ...stamp, beacon: 9, isOn: true, battery: 0.75 },
  ],
  [0xa2, '00', { kind: 'switch', isOn: false }],
  [0xa3, '0009', { kind: 'beacon', beacon: 9 }],
])('message %i is laid out as documented: %s', (type, payload, message) => {
  expect(encodeMessage(message, 1, 2)).toEqual(packet(2, 1, 0x22, type, payload));
  expect(decodeMessage(packet(2, 1, 0x22, type, payload))).toEqual(message);
  expect(decodeMessage(packet(2, 1, 0x22, type, `${payload}00`))).toBe('garbled');
});

test('refuses a measurement that would wrap', () => {
  expect(() => encodeMessage({ kind: 'measurement', ...stamp, x: 4.1, y: 0 }, 1, 0)).toThrow(
    'does not fit',
  );
});
