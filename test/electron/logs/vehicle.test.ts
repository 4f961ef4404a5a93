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
