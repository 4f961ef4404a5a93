import { describe, expect, test } from 'vitest';
import { degrees } from '../../../electron/contract/geometry';
import { DiveLogs } from '../../../electron/logs/dive-logs';
import { Log } from '../../../electron/logs/log';
import { DEFAULT_SCAN } from '../../../native-bridge/sonar/scan-settings';
import { parametersFor } from '../../../native-bridge/sonar/seanet/head-command';
import { encodeHeadData } from '../../../native-bridge/sonar/seanet/head-data';
import { encodePacket, MessageId } from '../../../native-bridge/sonar/seanet/packet';
import { hex, joined } from '../../support/bytes';
import { scratchFile } from '../../support/scratch';

// Three beams, 9 degrees apart, in every format. Each has 20 bins of 5 m in all.
const BINS = Array.from({ length: 20 }, (_, i) => 10 * i + 1);
const BEARINGS_DEG = [-9, 0, 9];
const each = (write) => BEARINGS_DEG.map(write);
const lines = (...rows) => `${rows.flat().join('\n')}\n`;
const u16 = (...values) => new Uint8Array(Uint16Array.from(values).buffer);
const u32be = (value) => Buffer.from(Uint32Array.of(value).buffer).reverse();
const qtString = (text) => joined(u32be(2 * text.length), Buffer.from(text, 'utf16le').swap16());

const HEAD = { ...parametersFor(DEFAULT_SCAN, 1480), sampleTicks: 528 };
const headData = (deg) => encodeHeadData(HEAD, 3200 + deg / 0.05625, Uint8Array.from(BINS));
function pingMessage(deg) {
  const body = joined(
    hex('4252'),
    u16(34, 2300, 0, 0x101, 200 + deg / 0.9, 50, 13514, 750, 20, 20),
    Uint8Array.from(BINS),
  );
  return joined(body, u16(body.reduce((sum, byte) => sum + byte)));
}
function v4Log() {
  const header = Buffer.alloc(80);
  header.write('SeaNetV4 Log File V1');
  header.writeUInt32LE(80, 40);
  const record = (deg, i) =>
    joined(
      u16(15 + 51),
      new Uint8Array(Float64Array.of(43000 + i / 86400).buffer),
      hex('02FF028002'),
      headData(deg),
    );
  return joined(header, ...each(record));
}

const BEAM_TABLE = lines(
  `time_s,bearing_deg,range_m,${BINS.map((_, i) => `bin${i + 1}`)}`,
  each((deg, i) => `${i}.5,${deg},5.0,${BINS}`),
);
const FILES = {
  'beam-table': BEAM_TABLE,
  'girona-text': lines(
    '% tank',
    each((deg, i) => `${i} ${i} ${(deg * Math.PI) / 180} ${BINS.join(' ')}`),
  ),
  'ping360-table': lines(
    'Angle (gradian),Intensity',
    each((deg) => `${200 + deg / 0.9},${BINS}`),
  ),
  'seanet-csv': lines(
    each(
      (deg, i) =>
        `SON,10:00:0${i}.000,2,16,8963,50,84,125,40,77,0,6399,16,${3200 + deg / 0.05625},20,${BINS}`,
    ),
  ),
  'seanet-v4log': v4Log(),
  'seanet-bytes': joined(
    hex('1234'),
    ...each((deg) => encodePacket('head', MessageId.headData, headData(deg))),
  ),
  'ping-bytes': joined(...each(pingMessage)),
  'ping-viewer': joined(
    qtString('PingViewer sensor log file'),
    u32be(1),
    ...['a', 'b', 'c', 'd', 'e'].map(qtString),
    u32be(1),
    u32be(2),
    ...each((deg, i) => joined(qtString(`00:00:0${i}.000`), u32be(44), pingMessage(deg))),
  ),
};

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

test.each(Object.keys(FILES))('%s is known by its content, and gives the beams', async (id) => {
  const { format, readings } = await read(FILES[id]);
  expect(format).toBe(id);
  expect(
    readings.map(({ bearingRad, rangeM, bins }) => [degrees(bearingRad), rangeM, [...bins]]),
  ).toEqual(each((deg) => [expect.closeTo(deg, 6), expect.closeTo(5, 2), BINS]));
});

test.each(Object.keys(FILES))('%s cut short loses its last beam, and counts it', async (id) => {
  const bytes = Buffer.from(FILES[id]);
  const whole = await read(bytes);
  const cut = await read(bytes.subarray(0, -12));
  expect(cut.readings).toEqual(whole.readings.slice(0, 2));
  expect(cut.damage.count).toBe(whole.damage.count + 1);
});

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
