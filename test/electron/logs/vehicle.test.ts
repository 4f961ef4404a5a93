import { common, minimal } from 'node-mavlink';
import { describe, expect, test } from 'vitest';
import { Log } from '../../../electron/logs/log';
import { sender } from '../../../native-bridge/vehicle/mavlink';
import { hex, joined } from '../../support/bytes';
import { scratchFile } from '../../support/scratch';

async function read(content) {
  const log = await Log.open(scratchFile(content));
  const readings = [];
  for await (const batch of log.read()) readings.push(...batch);
  return {
    ...log.format,
    readings,
    times: readings.map(({ timeS }) => timeS),
    damage: log.damage.count,
  };
}

describe('a telemetry log', () => {
  const records = [];
  const from = (component) =>
    sender({ system: 1, component }, (frame) =>
      records.push(joined(hex('0005FAE1526DA018'), frame)),
    );
  from(1)(common.GlobalPositionInt, { relativeAlt: -3200, alt: 250_000 });
  from(1)(minimal.Heartbeat, { type: 12, baseMode: 81, customMode: 2 });
  from(194)(minimal.Heartbeat, { type: 18, baseMode: 128 });
  const readings = [
    { kind: 'depth', timeS: 1683220541.055, depthM: 3.2 },
    { kind: 'vehicle', isArmed: false, mode: 'depth hold' },
  ];

  test("gives the autopilot's readings", async () => {
    expect(await read(joined(...records))).toMatchObject({
      id: 'mavlink-tlog',
      readings,
      damage: 0,
    });
  });

  test('skips a bad checksum and a cut end', async () => {
    const bytes = joined(records[0].with(20, 9), ...records, records[0].subarray(0, 25));
    expect(await read(bytes)).toMatchObject({ readings, damage: 2 });
  });
});

describe('an NMEA log', () => {
  const HEADING = '$GPHDT,274.07,T*03';
  const fix = (time) => `$GPGGA,${time},5310.8115,N,00525.7025,E,1,08,1.1,,M,,M,,`;

  test.each([
    ['2014-08-01T00:00:01.5Z @', 1406851201.5],
    ['[2014-08-01 02:00:01,5+02:00] @', 1406851201.5],
    ['1406851201500;N;@', 1406851201.5],
    ['\\s:gyro,c:1406851201*00\\@', 1406851201],
    ['12.25,"@"', 12.25],
    ['01/08/2014 1:00:01.5 PM\t@', 46801.5],
    ['@,1406851201.5', 1406851201.5],
  ])('is timed by %s', async (layout, timeS) => {
    const text = layout.replace('@', () => HEADING);
    expect(await read(text)).toMatchObject({ id: 'nmea', lacks: [], times: [timeS], damage: 0 });
  });

  test('without stamps is timed by its receiver, across midnight', async () => {
    const lines = [
      fix('235959'),
      HEADING,
      HEADING,
      fix('000000'),
      '$GPZDA,000000,02,01,1970,,',
      HEADING,
    ];
    expect((await read(lines.join('\r\n'))).times).toEqual([86399, 86399, 86399.5, 86400, 86400]);
  });

  test('with no times at all says so', async () => {
    expect((await read(`${HEADING}\n`)).lacks).toEqual(['time']);
  });

  test.each(['utf8', 'utf16le'])('in %s keeps what it can of garbled lines', async (encoding) => {
    const lines = [
      '\ufeffGyro, day 2',
      `1 ${HEADING}`,
      '',
      `2 $GPHDT,2${HEADING}`,
      '3 $GPHDT,275.07,T*03',
      '4 $GPHDT,274.07,',
      `5 ${HEADING}`,
    ];
    expect(await read(Buffer.from(lines.join('\r'), encoding))).toMatchObject({
      times: [1, 2, 5],
      damage: 3,
    });
  });

  test('is not seen in a table that quotes sentences', async () => {
    const rows = [0, 1, 2].map((timeS) => `${timeS}.0,274.07,"${HEADING}"`);
    expect((await read(['time_s,heading_deg,raw', ...rows].join('\n'))).id).toBe(
      'navigation-table',
    );
  });
});

describe('a dataflash log', () => {
  const padded = (text, length) => Buffer.from(text.padEnd(length, '\0'));
  const layout = (type, length, name, codes, labels) =>
    joined(
      hex('A39580'),
      Buffer.of(type, length),
      padded(name, 4),
      padded(codes, 16),
      padded(labels, 64),
    );
  const at2s = hex('80841E0000000000');
  const head = joined(
    layout(128, 89, 'FMT', 'BBnNZ', 'Type,Length,Name,Format,Columns'),
    layout(1, 17, 'ATT', 'QccC', 'TimeUS,Roll,Pitch,Yaw'),
    layout(2, 19, 'CTUN', 'Qff', 'TimeUS,Alt,BAlt'),
    layout(3, 7, 'NEW', '?', 'Unheard'),
  );
  // Hundredths of a degree: 90, -45 and 270. Floats: 0 and -2.5.
  const attitude = joined(hex('A39501'), at2s, hex('2823 6CEE 7869'));
  const depth = joined(hex('A39502'), at2s, hex('00000000 000020C0'));

  test('is read by the layouts that it gives itself', async () => {
    expect(await read(joined(head, attitude, hex('A39503 01020304'), depth))).toMatchObject({
      id: 'ardupilot-dataflash',
      damage: 0,
      readings: [
        { kind: 'heading', timeS: 2, headingRad: expect.closeTo(-Math.PI / 2) },
        { rollRad: expect.closeTo(Math.PI / 2), pitchRad: expect.closeTo(-Math.PI / 4) },
        { kind: 'depth', timeS: 2, depthM: 2.5 },
      ],
    });
  });

  test('loses only a record that is cut short', async () => {
    expect(await read(joined(head, attitude.subarray(0, 12), depth, depth))).toMatchObject({
      damage: 1,
      readings: [{ depthM: 2.5 }, { depthM: 2.5 }],
    });
  });
});

describe('telemetry subtitles', () => {
  const file = (header, ...events) =>
    `${header}\n\n${events.map(([start, text]) => `Dialogue: 0,${start},9:00:00.0,Default,,0,0,0,,${text}\n`).join('')}`;

  test("QGroundControl's names are paired with their values, in any unit and of either sign", async () => {
    const text = file(
      '[Script Info]',
      ['0:00:01.0', String.raw`{\an3\pos(295,1075)}Roll Rate:\NHeading:\NDepth:`],
      ['0:00:01.0', String.raw`{\pos(305,1075)}3 deg/s\N270 deg\N-10,0 ft`],
      ['0:00:01.0', String.raw`{\pos(10,35)}15-01-2024`],
      ['0:01:02.5', String.raw`Heading:\NDepth:`],
      ['0:01:02.5', String.raw`--.-- deg\N4.5 m`],
    );
    for (const saved of [text, Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')]) {
      expect(await read(saved)).toMatchObject({
        id: 'telemetry-subtitles',
        damage: 0,
        readings: [
          { kind: 'heading', timeS: 1, headingRad: expect.closeTo(-Math.PI / 2) },
          { kind: 'depth', timeS: 1, depthM: expect.closeTo(3.048) },
          { kind: 'depth', timeS: 62.5, depthM: 4.5 },
        ],
      });
    }
  });

  test("Cockpit's lines are gathered from all over the screen, and a strange unit is damage", async () => {
    const text = file(
      '      [Script Info]',
      ['00:00:-1.00', 'Depth: 9.000 m'],
      ['00:00:00.25', String.raw`Depth: 1.234 m\NRoll: 90.0 °`],
      ['00:00:00.25', String.raw`10:31:07 GMT+2\NJan 15, 2024\NPitch: -45.0 °`],
      ['00:00:01.25', 'Depth: 2 fathoms'],
    );
    expect(await read(text)).toMatchObject({
      damage: 1,
      readings: [
        { kind: 'depth', timeS: 0.25, depthM: 1.234 },
        { rollRad: expect.closeTo(Math.PI / 2), pitchRad: expect.closeTo(-Math.PI / 4) },
      ],
    });
  });
});
