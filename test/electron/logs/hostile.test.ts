import fc from 'fast-check';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LogError } from '../../../electron/logs/format';
import { Log } from '../../../electron/logs/log';
import { newDevice, newProfile } from '../../../electron/contract/equipment';
import { MODELS } from '../../../electron/contract/models';
import { Rig } from '../../../electron/rig/rig';
import { SteppedClock } from '../../../native-bridge/clock';
import { PHIDGETS } from '../../../native-bridge/encoder/phidget/reports';
import { memoryLinks } from '../../../native-bridge/links/memory';
import { DEFAULT_SCAN } from '../../../native-bridge/sonar/scan-settings';
import { ROOT } from '../../support/built';
import { EMULATORS } from '../../support/emulators';
import { SONAR_LOGS } from '../../support/sonar-logs';
import { scratchFile } from '../../support/scratch';

/** Good bytes with stretches overwritten, cut out, repeated or made up. */
function mutations(bytes) {
  const edit = fc.record({
    at: fc.nat(bytes.length),
    cut: fc.nat(40),
    times: fc.nat(3),
    put: fc.uint8Array({ maxLength: 12 }),
  });
  const mutated = fc
    .array(edit, { minLength: 1, maxLength: 30 })
    .map((edits) =>
      edits.reduce(
        (all, { at, cut, times, put }) =>
          Buffer.concat([
            all.subarray(0, at),
            put,
            ...Array(times).fill(all.subarray(at, at + cut)),
            all.subarray(at + cut),
          ]),
        Buffer.from(bytes),
      ),
    );
  return fc.oneof(
    { arbitrary: mutated, weight: 5 },
    { arbitrary: fc.uint8Array({ maxLength: 3000, size: 'max' }), weight: 1 },
  );
}

const isSound = (reading) =>
  Object.values(reading).every((value) => typeof value !== 'number' || Number.isFinite(value));

/** Runs a model's real driver against its emulator. Returns what the device sent, and its end of the wire. */
function bench(model) {
  const clock = new SteppedClock();
  const [hostEnd, deviceEnd] = memoryLinks(clock);
  const [readings, sent] = [[], []];
  EMULATORS[model]({ link: deviceEnd, clock }).start();
  new Rig({
    clock,
    profile: newProfile('Bench', [newDevice('Device', model)]),
    scan: DEFAULT_SCAN,
    wiring: { link: () => hostEnd },
    onReading: (reading) => readings.push(reading),
    onData: ({ direction, bytes }) => direction === 'in' && sent.length < 60 && sent.push(bytes),
  }).start();
  clock.advance(12);
  return { clock, deviceEnd, readings, capture: Buffer.concat(sent) };
}
const MODEL_IDS = Object.keys(MODELS).filter((model) => model !== 'camera' && model !== 'motes');

test.each(MODEL_IDS)(
  'the %s driver takes any bytes, yields only finite readings, and recovers',
  (model) => {
    const { clock, deviceEnd, readings, capture } = bench(model);
    fc.assert(
      fc.property(mutations(capture), (bytes) => {
        // USB delivers whole reports or nothing.
        deviceEnd.write(
          model === 'phidgets' ? Buffer.concat([bytes], 20 * PHIDGETS['1047'].reportBytes) : bytes,
        );
        clock.advance(0.05);
        expect(readings.splice(0).filter((reading) => !isSound(reading))).toEqual([]);
      }),
    );
    clock.advance(30);
    readings.length = 0;
    clock.advance(5);
    expect(readings.length).toBeGreaterThan(0);
  },
);

test.each([
  ...Object.entries(SONAR_LOGS),
  ...['waterlinked-json', 'waterlinked-serial', 'argonaut', 'pd6', 'pd0', 'nmea'].map((model) => [
    model,
    bench(model).capture,
  ]),
  ['navigation-table', 'time_s,heading_deg,surge_mps,sway_mps\n0,1,2,3\n1,2,3,4\n2,3,4,5\n'],
  [
    'mavlink-tlog',
    Buffer.from(
      '0005fae1526da018fd09000019010100000013000000 0c03510503fea4'.replace(' ', '').repeat(20),
      'hex',
    ),
  ],
  ['recording', readFileSync(`${ROOT}test/fixtures/inspection-1/dives/dive.mcap`)],
])('a spoilt %s log gives finite readings or a plain refusal', async (_, content) => {
  const path = scratchFile('');
  await fc.assert(
    fc.asyncProperty(mutations(Buffer.from(content)), async (bytes) => {
      writeFileSync(path, bytes);
      const readings = [];
      try {
        for await (const batch of (await Log.open(path)).read({ rangeM: 5 }))
          readings.push(...batch);
      } catch (error) {
        expect(error).toBeInstanceOf(LogError);
      }
      expect(readings.filter((reading) => !isSound(reading))).toEqual([]);
    }),
  );
});

test('a line without an end is skipped, and what follows it is read', async () => {
  const [header, ...rows] = SONAR_LOGS['beam-table'].split('\n');
  const log = await Log.open(
    scratchFile([header, rows[0], rows[1], '7'.repeat(20e6), rows[2]].join('\n')),
  );
  const readings = [];
  for await (const batch of log.read()) readings.push(...batch);
  expect([readings.length, log.damage.examples]).toEqual([
    3,
    [expect.stringMatching('line 4: it is over')],
  ]);
});
