import fc from 'fast-check';
import { Euler, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { radians } from '../../../native-bridge/angles';
import { argonautDecoder } from '../../../native-bridge/dvl/argonaut/codec';
import { pd0Decoder } from '../../../native-bridge/dvl/teledyne/pd0';
import { pd6Decoder } from '../../../native-bridge/dvl/teledyne/pd6';
import { waterLinkedJsonDecoder } from '../../../native-bridge/dvl/water-linked/json';
import {
  encodeSentence,
  waterLinkedSerialDecoder,
} from '../../../native-bridge/dvl/water-linked/serial';
import { sealWithSum } from '../../../native-bridge/links/checksum';
import { hex, joined, splits } from '../../support/bytes';
import { speeds } from '../../support/dvls';
import { between } from '../../support/numbers';

const lines = (...texts) => Buffer.from(texts.map((text) => `${text}\r\n`).join(''));
const zeros = (count) => '00'.repeat(count);

const ARGONAUT = lines(
  '2007 3 16 13 0 56 38.20 -47.00 1.80 1 6.10 -4.90 2.80 1 1.84 1.88 1.86 143.00 142.00 149.00 100 207.70 -0.50 1.60 14.27 1488.00 12.80 0.50 1.50 0.08 -0.25',
);
const ARGONAUT_LOST = lines(
  '2007 3 16 13 5 19 -19.60 21.10 -4.60 1 32767.00 32767.00 32767.00 0 1.95 0.00 1.96 126.00 101.00 115.00 0 106.40 -0.40 1.70 14.05 1488.00 12.80 0.50 4.10 15.57 30.23',
);
const WRZ = lines(
  'wrz,0.120,-0.400,2.000,y,1.30,1.855,1e-07;0;1.4;0;1.2;0;0.2;0;1e+09,7,14,123.00,1*50',
);
const WRX_LOST = lines(
  'wrx,1164.94,0.000,0.000,0.000,2.707,-1.00,n,1*39',
  'wrp,49056.809,0.41,0.15,1.23,0.4,53.9,13.0,19.3,0*de',
  'wru,0,0.070,1.10,-40,-95*9c',
);
const json = (fields) =>
  lines(
    JSON.stringify({
      time: 120,
      vx: 0.1,
      vy: 0.2,
      vz: 0.3,
      transducers: [{ id: 0 }],
      velocity_valid: true,
      format: 'json_v1',
      ...fields,
    }),
  );
const TS = ':TS,23070714400162,35.0, +26.1,   0.0,1536.9,  0';
const PD6 = lines(':SA, -1.50, +2.00, 90.00', TS, ':BS, -420, +123, +2000,A');
const PD6_LOST = lines(':BI,-32768,-32768,-32768,-32768,V', ':BS,-32768,-32768,-32768,V');
const PD0 = hex(`7F7F D900 0003 0C00 4700 8800 ${zeros(8)} 04 ${zeros(16)} 10 ${zeros(33)}
  8000 0100 ${zeros(10)} C805 3400 2823 6AFF C800 0000 E204 ${zeros(37)}
  0006 ${zeros(14)} FA00 FC00 F800 0000 6400 0CFE 1400 0080 ${zeros(49)} A30C`);

/** The same ensemble with another number, frame and speeds, from a convex head of 30 degrees. */
function pd0With(ex, speedsMm, isFacingUp = false) {
  const bytes = Buffer.from(PD0);
  bytes.set([isFacingUp ? 0xcb : 0x4b, 0x42], 12 + 4);
  bytes[12 + 25] = ex;
  bytes[71 + 2] = 2;
  speedsMm.forEach((speed, i) => bytes.writeInt16LE(Math.round(speed), 136 + 24 + 2 * i));
  return sealWithSum(bytes);
}

function decode(create, ...chunks) {
  const damage = [];
  const decoder = create((place, cause) => damage.push(`${place}: ${cause}`));
  const reports = [...chunks.flatMap((chunk) => decoder.push(chunk)), ...decoder.finish()];
  return { reports, damage, velocities: reports.flatMap(({ velocity }) => velocity ?? []) };
}

describe.each([
  ['Argonaut', argonautDecoder, ARGONAUT, ARGONAUT_LOST, speeds(0.061, 0.049, -0.028)],
  ['Water Linked serial', waterLinkedSerialDecoder, WRZ, WRX_LOST, speeds(0.12, -0.4, 2)],
  [
    'Water Linked JSON',
    waterLinkedJsonDecoder,
    json(),
    json({ velocity_valid: false }),
    speeds(0.1, 0.2, 0.3),
  ],
  ['PD6', pd6Decoder, PD6, PD6_LOST, speeds(0.123, -0.42, -2)],
  ['PD0', pd0Decoder, PD0, pd0With(0x10, Array(4).fill(-32768)), speeds(0.5, -0.1, 0.02)],
])('%s', (_, create, good, lost, velocity) => {
  test('yields nothing without lock, and a repeated report once', () => {
    expect(decode(create, lost, good, good)).toMatchObject({ velocities: [velocity], damage: [] });
  });

  test('finds a report after noise and a stump, however the bytes are split', () => {
    const streams = fc
      .uint8Array({ maxLength: 200 })
      .chain((noise) => splits(joined(noise, good.subarray(0, 17), lines(''), lost, good)));
    fc.assert(
      fc.property(streams, (chunks) => {
        const result = decode(create, ...chunks);
        expect(result).toEqual(decode(create, joined(...chunks)));
        expect(result.velocities).toEqual([velocity]);
      }),
    );
  });

  test('reports endless noise as damage while it lasts', () => {
    let damaged = 0;
    create(() => damaged++).push(new Uint8Array(1 << 16).fill(0xf8));
    expect(damaged).toBeGreaterThan(0);
  });
});

describe('Argonaut columns', () => {
  const columns = {
    count: 3,
    surgeMps: { column: 2, scale: 0.001 },
    swayMps: { column: 1, scale: 0.001 },
    depthM: { column: 3, scale: 1 },
  };
  const create = (onDamage) => argonautDecoder(onDamage, columns);

  test('follow the map', () => {
    const { reports } = decode(create, lines('100\t200\t4.5', '32767\t32767\t4.6'));
    expect(reports).toEqual([{ velocity: speeds(0.2, 0.1), depthM: 4.5 }, { depthM: 4.6 }]);
  });

  test('that do not fit are named as the fault', () => {
    expect(decode(create, ARGONAUT, ARGONAUT_LOST).reports).toEqual([
      { advice: expect.stringContaining('31 columns where the map has 3') },
    ]);
  });
});

describe('Water Linked', () => {
  test('a ping reported in both forms counts once, whichever comes first', () => {
    const wrx = Buffer.from(encodeSentence('wrx,123.00,0.120,-0.400,2.000,1.855,1.30,y,1'));
    expect(decode(waterLinkedSerialDecoder, wrx, WRZ).velocities).toHaveLength(1);
    expect(decode(waterLinkedSerialDecoder, WRZ, wrx).velocities).toHaveLength(1);
  });

  test('a wrong digit fails the checksum', () => {
    const { damage } = decode(
      waterLinkedSerialDecoder,
      Buffer.from(String(WRZ).replace('120', '720')),
    );
    expect(damage).toEqual(['line 1: its checksum is wrong']);
  });

  test('water track is not ground speed', () => {
    expect(decode(waterLinkedJsonDecoder, json({ type: 'velocity_water' })).reports).toEqual([{}]);
  });

  test('its PD6 gives no heading, depth or heave, since it has none to trust', () => {
    const ensemble = lines(
      ':SA, +0.00, +0.00,  0.00',
      ':TS,22020812061800, 0.0, +0.0,   0.0,1475.0,  0',
      ':BS, -420, +123, +2000,A',
    );
    const deviceTimeS = Date.parse('2022-02-08T12:06:18Z') / 1000;
    expect(decode(pd6Decoder, ensemble).reports).toEqual([
      {},
      { deviceTimeS },
      { deviceTimeS, velocity: speeds(0.123, -0.42) },
    ]);
  });
});

describe('Teledyne', () => {
  const compass = {
    headingRad: expect.closeTo(radians(90), 9),
    attitude: { pitchRad: radians(-1.5), rollRad: radians(2) },
  };

  test('an ensemble may have many more blocks, as WinRiver adds one for each GPS sentence', () => {
    const [extra, body] = [65, PD0.subarray(12, -2)];
    const header = Buffer.alloc(12 + 2 * extra);
    const offsets = [12, 71, 136, ...Array.from({ length: extra }, (_, i) => 217 + 4 * i)];
    const bytes = Buffer.concat([header, body, hex('2220 0000'.repeat(extra)), hex('0000')]);
    bytes.set([0x7f, 0x7f, 0, 0, 0, offsets.length]);
    bytes.writeUInt16LE(bytes.length - 2, 2);
    offsets.forEach((offset, i) => bytes.writeUInt16LE(offset + 2 * extra, 6 + 2 * i));
    expect(decode(pd0Decoder, sealWithSum(bytes))).toEqual(decode(pd0Decoder, PD0));
  });

  test('both formats give the compass', () => {
    expect(decode(pd0Decoder, PD0).reports).toMatchObject([{ ...compass, depthM: 5.2 }]);
    expect(decode(pd6Decoder, PD6).reports[1]).toMatchObject(compass);
  });

  test('a PD0 head that faces up is half a turn over', () => {
    const [{ attitude }] = decode(pd0Decoder, pd0With(0x10, [0, 0, 0, 0], true)).reports;
    expect(attitude.rollRad).toBeCloseTo(radians(-178), 9);
  });

  test('every PD0 frame gives the same velocity, whichever way the head faces', () => {
    fc.assert(
      fc.property(
        fc.tuple(between(-2, 2), between(-2, 2), between(-2, 2)),
        fc.nat(3),
        fc.boolean(),
        (truth, lostBeam, isUp) => {
          const body = new Vector3(...truth).multiplyScalar(1000);
          const passing = ({ x, y, z }) => [-y, -x, z, 0];
          const turned = (headingDeg) =>
            body
              .clone()
              .applyEuler(
                new Euler(radians(isUp ? 182 : 2), radians(-1.5), radians(headingDeg), 'ZYX'),
              );
          // Port, starboard, ahead, astern: the bottom nears along a beam as the vehicle follows it.
          const beams = [
            [0, -1],
            [0, 1],
            [1, 0],
            [-1, 0],
          ].map(([x, y]) => body.dot(new Vector3(x / 2, y / 2, Math.sqrt(3) / 2)));
          for (const ensemble of [
            pd0With(0b00000, beams, isUp),
            pd0With(
              0b00000,
              beams.map((beam, i) => (i === lostBeam ? -32768 : beam)),
            ),
            pd0With(0b01100, passing(body), isUp),
            pd0With(0b10100, passing(turned(0)), isUp),
            pd0With(0b11100, passing(turned(90)), isUp),
          ]) {
            expect(decode(pd0Decoder, ensemble).velocities).toEqual([speeds(...truth, 2)]);
          }
        },
      ),
    );
  });
});
