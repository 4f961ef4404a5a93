import { describe, expect, test } from 'vitest';
import { degrees } from '../../../electron/geometry/plane';
import { DiveLogs } from '../../../electron/logs/dive-logs';
import { Log } from '../../../electron/logs/log';
import { scratchFile } from '../../support/scratch';
import { BINS, each, SONAR_LOGS } from '../../support/sonar-logs';

const BEAM_TABLE = SONAR_LOGS['beam-table'];

async function gather(batches) {
  const all = [];
  for await (const batch of batches) all.push(...batch);
  return all;
}
async function read(content) {
  const log = await Log.open(scratchFile(content), 'the.log');
  const readings = await gather(log.read({ rangeM: 5 }));
  return { format: log.format.id, readings, damage: log.damage };
}

test.each(Object.keys(SONAR_LOGS))(
  '%s is known by its content, and gives the beams',
  async (id) => {
    const { format, readings } = await read(SONAR_LOGS[id]);
    expect(format).toBe(id);
    expect(
      readings.map(({ bearingRad, rangeM, bins }) => [degrees(bearingRad), rangeM, [...bins]]),
    ).toEqual(each((deg) => [expect.closeTo(deg, 6), expect.closeTo(5, 2), BINS]));
  },
);

test.each(Object.keys(SONAR_LOGS))(
  '%s cut short loses its last beam, and counts it',
  async (id) => {
    const bytes = Buffer.from(SONAR_LOGS[id]);
    const whole = await read(bytes);
    const cut = await read(bytes.subarray(0, -12));
    expect(cut.readings).toEqual(whole.readings.slice(0, 2));
    expect(cut.damage.count).toBe(whole.damage.count + 1);
  },
);

describe('a table reads the same when saved', () => {
  test.each([
    ['with semicolons and decimal commas', (t) => t.replaceAll(',', ';').replaceAll('.', ',')],
    ['with tabs', (t) => t.replaceAll(',', '\t')],
    ['with padded spaces', (t) => t.replaceAll(',', '   ')],
    ['with quoted decimal commas', (t) => t.replaceAll(/(\d+)\.(\d+)/g, '"$1,$2"')],
    ['with a BOM and CRLF', (t) => `\uFEFF${t.replaceAll('\n', '\r\n')}`],
    ['as UTF-16', (t) => Buffer.from(`\uFEFF${t}`, 'utf16le')],
    ['as big-endian UTF-16 without a mark', (t) => Buffer.from(t, 'utf16le').swap16()],
    [
      'under a title, with blank rows',
      (t) => `Dive 3, left abutment\n\n${t.replaceAll('\n', '\n,,\n')}`,
    ],
    ['without a last line end', (t) => t.trimEnd()],
  ])('%s', async (_, save) => {
    expect(await read(save(BEAM_TABLE))).toEqual(await read(BEAM_TABLE));
  });
});

test('a damaged row is named by its line and cause', async () => {
  const { readings, damage } = await read(BEAM_TABLE.replace('1.5,0,', '1.5,north,'));
  expect(readings).toHaveLength(2);
  expect(damage.examples).toEqual(['line 3: bearing_deg is "north", not a number']);
});

test.each([
  ['', 'the.log: the file is empty'],
  ['name,age\nAda,36\n', /the\.log: .* no known format/],
  [
    BEAM_TABLE.replaceAll(',5.0,', ',-1,'),
    /no record is usable; line 2: the range in metres is -1/,
  ],
])('an unusable file is refused with its cause', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

describe('navigation', () => {
  const open = (content) => Log.open(scratchFile(content));

  test('an empty cell is no reading, and half a velocity is none', async () => {
    const { readings } = await read('sway_mps,time_s,surge_mps,depth_m\n0.2,1,0.1,\n,2,0.1,4\n');
    expect(readings).toEqual([
      { kind: 'velocity', timeS: 1, surgeMps: 0.1, swayMps: 0.2 },
      { kind: 'depth', timeS: 2, depthM: 4 },
    ]);
  });

  test('roll, pitch and stand-off are read, and a stand-off of zero is no echo', async () => {
    const { readings } = await read(
      'time_s,roll_deg,pitch_deg,stand_off_m\n1,90,-45,1.5\n2,5,,0\n',
    );
    expect(readings).toEqual([
      {
        kind: 'attitude',
        timeS: 1,
        rollRad: expect.closeTo(Math.PI / 2),
        pitchRad: expect.closeTo(-Math.PI / 4),
      },
      { kind: 'standOff', timeS: 1, standOffM: 1.5 },
    ]);
  });

  test('is merged with the beams by time, past a corrupt stamp', async () => {
    const logs = new DiveLogs(
      await open(BEAM_TABLE),
      await open('time_s,heading_deg\n0.5,1\n9e9,2\n1,3\n2,4\n'),
    );
    const merged = await gather(logs.read({}));
    expect(merged.map(({ kind, timeS }) => `${kind} ${timeS}`)).toEqual([
      'heading 0.5',
      'sonar 0.5',
      'heading 1',
      'sonar 1.5',
      'heading 2',
      'sonar 2.5',
    ]);
  });

  test('on another clock is warned of', async () => {
    const logs = new DiveLogs(await open(BEAM_TABLE), await open('time_s,heading_deg\n36000,1\n'));
    await gather(logs.read({}));
    expect(logs.warnings().join()).toMatch('same clock');
  });
});
