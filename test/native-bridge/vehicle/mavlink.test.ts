import fc from 'fast-check';
import { common } from 'node-mavlink';
import { describe, expect, test } from 'vitest';
import { SteppedClock } from '../../../native-bridge/clock';
import { NEUTRAL } from '../../../native-bridge/vehicle/ardusub';
import { ArduSubDriver } from '../../../native-bridge/vehicle/driver';
import { MavlinkDecoder, sender } from '../../../native-bridge/vehicle/mavlink';
import { Telemetry } from '../../../native-bridge/vehicle/telemetry';
import { hex, joined, splits } from '../../support/bytes';

// Captured from ArduSub 4.1, but for the leak.
const HEARTBEAT = hex('FD09000019010100000013000000 0C03510503 FEA4');
const STICKS = hex('FD0B00007AFFBE450000 24000700FF01D8FF000001 24B8');
const HUD = hex('FD1100001401014A0000 00000000ACF96E3E295C8F3D514BFABCDF E92B');
const POSITION = hex(
  'FD1C00002F0101210000 DF870C009A23D71C36E2B6B53C0000003C000000EBFFF9FF06003957 3073',
);
const ATTITUDE = hex(
  'FD1C00001501011E0000 7B870C0012401ABD033F803C23B018C06AE1653C9DAD0B3D0E1E95BB 5FCA',
);
const PRESSURE = hex('FD0E0000240101890000 B7870C0066267E4400000000E604 BCF6');
const STATUS = hex(
  `FD1F00001A0101010000 2FFC30132F9C20120F9C3013BE00653F2600 ${'00'.repeat(12)} FF 8D36`,
);
const TILT = hex('FD0F0000270101FB0000 B7870C000000003F43616D54696C74 F640');
const DISTANCE = hex(
  `FD270000F901C2840000 A1450300140088136C0F010119FFB81E053FB81E053F ${'00'.repeat(16)} 06 F1BA`,
);
const LEAK = hex('FD0E0000000101FD0000 024C65616B204465746563746564 AC2D');
// Captured from ArduSub 3.5, with stale bytes after the name's end.
const TILT_V1 = hex('FE12A30101FB A5F922000000003F43616D54696C74004361 9C80');
const ALL = [
  HEARTBEAT,
  STICKS,
  HUD,
  POSITION,
  ATTITUDE,
  PRESSURE,
  STATUS,
  TILT,
  DISTANCE,
  LEAK,
  TILT_V1,
];

const decode = (...frames) => new MavlinkDecoder().push(joined(...frames));
function readingsOf(...frames) {
  const telemetry = new Telemetry();
  return decode(...frames).flatMap((packet) =>
    telemetry.accepts(packet) ? telemetry.read(packet, 7) : [],
  );
}

describe('published frames', () => {
  test('all pass their checksums', () => {
    expect(decode(...ALL)).toHaveLength(ALL.length);
    expect(decode(STICKS)).toMatchObject([
      { system: 255, component: 190, message: { x: 36, y: 7, z: 511, r: -40, target: 1 } },
    ]);
  });

  test('give their readings', () => {
    const near = (value) => expect.closeTo(value, 4);
    expect(readingsOf(HEARTBEAT, POSITION, ATTITUDE, STATUS, HUD, DISTANCE, LEAK)).toEqual(
      [
        { kind: 'vehicle', isArmed: false, mode: 'manual' },
        { kind: 'depth', depthM: -0.06 },
        { kind: 'heading', headingRad: near(-2.38575) },
        {
          kind: 'attitude',
          rollRad: near(-0.0377),
          pitchRad: near(0.0157),
          yawRateRadps: near(-0.0046),
        },
        { kind: 'battery', voltageV: 16.229, currentA: 0.38 },
        { kind: 'leak' },
        { kind: 'message', severity: 'danger', text: 'Leak Detected' },
      ].map((reading) => ({ ...reading, timeS: 7 })),
    );
  });

  test.each([
    [1, TILT_V1],
    [2, TILT],
  ])('of version %i change the status once', (_, frame) => {
    expect(readingsOf(HEARTBEAT, frame, frame).map(({ tilt }) => tilt)).toEqual([undefined, 0.5]);
  });

  // ArduSub sends 1 - (norm / 2 + 0.5), where norm runs from -1 at the mount's lowest angle to 1.
  test.each([
    ['up', 1, 1],
    ['down', -1, 0],
  ])('show a camera that is tilted fully %s', (_, norm, tilt) => {
    let frame;
    const send = sender({ system: 1, component: 1 }, (bytes) => (frame = bytes));
    send(common.NamedValueFloat, { name: 'CamTilt', value: 1 - (norm / 2 + 0.5) });
    expect(readingsOf(HEARTBEAT, frame).at(-1).tilt).toBe(tilt);
  });

  test('decode alike however they are split, and whatever comes first', () => {
    // The zeros run out the length that a false start may claim.
    const streams = fc
      .uint8Array({ maxLength: 40 })
      .chain((noise) => splits(joined(noise, ...ALL, new Uint8Array(280))));
    fc.assert(
      fc.property(streams, (chunks) => {
        const decoder = new MavlinkDecoder();
        expect(chunks.flatMap((chunk) => decoder.push(chunk))).toEqual(decode(...ALL));
      }),
    );
  });

  test('with a changed byte are damage', () => {
    let damage = 0;
    const packets = new MavlinkDecoder(() => damage++).push(
      joined(ATTITUDE.with(15, 0), HEARTBEAT),
    );
    expect([packets, damage]).toEqual([decode(HEARTBEAT), 1]);
  });
});

describe('what the driver sends', () => {
  /** The payload of the last frame, which unlike the rest of it has no sequence number. */
  function sent(act) {
    let listener, frame;
    const link = { open: (given) => (listener = given), write: (bytes) => (frame = bytes) };
    const driver = new ArduSubDriver({ link, clock: new SteppedClock(), onReading() {} });
    driver.start();
    listener.onUp();
    if (act) {
      listener.onBytes(HEARTBEAT);
      act(driver);
    }
    return Uint8Array.from(act ? frame.subarray(10, -2) : frame);
  }
  const zeros = (count) => '00'.repeat(count);
  const ignore = () => {};

  test('matches the published frames', () => {
    expect(sent()).toEqual(hex('FD09000000FFBE000000 000000000608C00403 E473'));
    expect(sent((d) => d.sendSticks(NEUTRAL))).toEqual(hex('00000000F4010000000001'));
    expect(sent((d) => d.arm(ignore))).toEqual(hex(`0000803F ${zeros(24)} 90010101`));
    expect(sent((d) => d.disarm(ignore))).toEqual(hex(`${zeros(28)} 90010101`));
    expect(sent((d) => d.setMode('depth hold', ignore))).toEqual(
      hex(`0000803F00000040 ${zeros(20)} B0000101`),
    );
  });

  test('has down as a z of zero, limits the sticks, and takes NaN for neutral', () => {
    const sticks = { surge: 40, sway: NaN, heave: 1, yaw: -Infinity };
    expect(sent((d) => d.sendSticks(sticks))).toEqual(hex('E803 0000 0000 18FC 0000 01'));
  });
});
