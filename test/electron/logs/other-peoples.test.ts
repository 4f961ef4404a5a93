import { expect, test } from 'vitest';
import { Log } from '../../../electron/logs/log';
import { scratchFile } from '../../support/scratch';

async function read(text) {
  const log = await Log.open(scratchFile(text), 'log');
  const readings = [];
  for await (const batch of log.read()) readings.push(...batch);
  return { readings, warnings: log.warnings.join('\n') };
}
const table = (header, rowAt) =>
  [header, ...Array.from({ length: 20 }, (_, i) => rowAt(i).join())].join('\n');
const bins = (name, first) => Array.from({ length: 20 }, (_, i) => `${name}${i + first}`);
const BEAM_HEADER = ['time_s,bearing_deg,range_m', ...bins('bin', 1)].join();
const levels = (by = 1) => Array.from({ length: 20 }, (_, i) => by * (i + 7));

test('columns are read under their usual other names and units, and the rest are named', async () => {
  const header = 'Time (ms),Yaw (rad),u,v,Depth [ft],Volts';
  const { readings, warnings } = await read(
    table(header, (i) => [100 * i, 1.5, 0.2, -0.1, 10, 16]),
  );
  expect(readings.slice(3, 6)).toEqual([
    { kind: 'heading', timeS: 0.1, headingRad: expect.closeTo(1.5) },
    { kind: 'velocity', timeS: 0.1, surgeMps: 0.2, swayMps: -0.1 },
    { kind: 'depth', timeS: 0.1, depthM: expect.closeTo(3.048) },
  ]);
  expect(warnings.split('\n')).toEqual([
    'log: the column "u" is taken to be surge_mps',
    'log: the column "v" is taken to be sway_mps',
    'log: these columns are not used: Volts',
  ]);
});

test('a beam table may be in milliseconds and radians, and count its samples from zero', async () => {
  const header = ['time_ms,angle_rad,range_cm', ...bins('sample', 0)].join();
  const { readings, warnings } = await read(
    table(header, (i) => [40 * i, 0.03 * i, 500, ...levels()]),
  );
  expect(readings[10]).toMatchObject({ timeS: 0.4, bearingRad: expect.closeTo(0.3), rangeM: 5 });
  expect([[...readings[10].bins], warnings]).toEqual([levels(), '']);
});

test.each([
  [/^$/, BEAM_HEADER, (i) => [0.04 * i, 0.9 * i - 6, 5, ...levels()]],
  [/^$/, 'time_s,heading_deg,stand_off_m,depth_m', (i) => [1.7e9 + i, 3, 1.5, 0]],
  [/milliseconds/, BEAM_HEADER, (i) => [40 * i, 1.8 * i, 5, ...levels()]],
  [/radians/, BEAM_HEADER, (i) => [0.04 * i, 0.03 * i, 5, ...levels()]],
  [/0 to 255/, BEAM_HEADER, (i) => [0.04 * i, 1.8 * i, 5, ...levels(1 / 255)]],
  [/milliseconds/, 'time_s,depth_m', (i) => [100 * i, 5]],
  [/counts downwards/, 'time_s,depth_m', (i) => [i, -5]],
  [/depth_cm/, 'time_s,depth_m', (i) => [i, 1250]],
])('units are judged by their numbers: %s', async (warning, header, rowAt) => {
  expect((await read(table(header, rowAt))).warnings).toMatch(warning);
});

test('sentences that are not read are named', async () => {
  const { readings, warnings } = await read('$HEHDT,10.0,T\n$DVEXT,T,X,0310\n$HEHDT,11.0,T\n');
  expect(readings).toHaveLength(2);
  expect(warnings).toMatch('such as DVEXT are not read');
});

test.each([
  ['#ROSBAG V2.0\n', 'a ROS bag'],
  ['SQLite format 3\0', 'a ROS 2 bag'],
  ['PK\x03\x04', 'save the sheet as CSV'],
])('a format that is not read is named, with what to do: %j', async (start, advice) => {
  await expect(read(start.padEnd(100, '\0'))).rejects.toThrow(advice);
});
