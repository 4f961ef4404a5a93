import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Ping360Decoder } from '../../../native-bridge/sonar/ping/decoder';
import { hex, joined, splits } from '../../support/bytes';

const PROTOCOL_VERSION = hex('4252 0400 0500 0000 01020300 A300');
const DEVICE_DATA = hex('4252 1200 FC08 0000 0101 C800 3500 BC01 EE02 0400 0400 001080FF ED05');
const AUTO_DEVICE_DATA = hex(
  '4252 1800 FD08 0000 0101 C800 3500 BC01 EE02 9600 F900 0100 0400 0400 001080FF 8407',
);
const BEAM = { bearingRad: 0, rangeM: expect.closeTo(4 * 0.008325, 9), bins: hex('001080FF') };

test('decodes both kinds of line and passes over other messages, however they are split', () => {
  fc.assert(
    fc.property(splits(joined(DEVICE_DATA, PROTOCOL_VERSION, AUTO_DEVICE_DATA)), (chunks) => {
      const decoder = new Ping360Decoder(1500, () => expect.unreachable());
      expect(chunks.flatMap((chunk) => decoder.push(chunk))).toEqual([BEAM, BEAM]);
    }),
  );
});

test('any one wrong byte costs that message alone, and is counted', () => {
  fc.assert(
    fc.property(fc.nat(DEVICE_DATA.length - 1), fc.integer({ min: 1, max: 255 }), (at, flip) => {
      const bytes = joined(DEVICE_DATA, AUTO_DEVICE_DATA);
      bytes[at] ^= flip;
      const damage = [];
      const decoder = new Ping360Decoder(1500, (offset) => damage.push(offset));
      expect([...decoder.push(bytes), ...decoder.finish()]).toEqual([BEAM]);
      expect(damage).toEqual([0]);
    }),
  );
});
