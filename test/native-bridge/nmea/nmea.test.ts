import fc from 'fast-check';
import { expect, test } from 'vitest';
import { degrees, radians, separation } from '../../../native-bridge/angles';
import { SteppedClock } from '../../../native-bridge/clock';
import { memoryLinks } from '../../../native-bridge/links/memory';
import { NmeaDriver } from '../../../native-bridge/nmea/driver';
import { NmeaEmulator } from '../../../native-bridge/nmea/emulator';
import { splits } from '../../support/bytes';
import { reports, serialBench } from '../../support/driver-bench';

const HEADINGS = [
  ['$GPHDT,274.07,T*03', 274.07],
  ['$HCHDM,093.8,M*2B', 93.8],
  ['$HCHDG,98.3,0.0,E,12.6,W*57', 85.7],
  ['$INHDG,180,5,W,10,W*6D', 165],
];
const FIXES = [
  ['$GNGGA,203415.000,6325.6138,N,01021.4290,E,1,8,2.42,72.5,M,41.5,M,,*7C', 63.426897, 10.35715],
  [
    '$GPGGA,184353.07,1929.045,S,02410.506,E,1,04,2.6,100.00,M,-33.9,M,,0000*6D',
    -19.484083,
    24.1751,
  ],
];
const NO_READING = [
  '$GPGGA,201716.684,,,,,0,00,,,M,0.0,M,,0000*5F',
  '$GPGGA,201716,6325.6138,N,01021.4290,E,0,00,,,M,,M,,',
  '$HEHDT,,T',
  '$SDDPT,0.5,0.5,*7B',
  '$INDPT,2.3,0.0*46',
  '$SDDBS,,f,31.0,M,,F',
  '$PSIMSSB,180554.432,M44,A,,C,N,M,-61.300,39.017,34.026,0.072,T,0.050576,*47',
];

const lines = (...texts) => Buffer.from(texts.map((text) => `${text}\r\n`).join(''));
function hear(chunks, options) {
  const heard = reports();
  const link = { open: (listener) => chunks.forEach((chunk) => listener.onBytes(chunk)) };
  new NmeaDriver({ link, clock: new SteppedClock(), ...heard.callbacks, ...options }).start();
  return heard;
}

test.each(HEADINGS)('%s is a heading of %f', (text, headingDeg) => {
  expect(
    separation(hear([lines(text)]).last('heading').headingRad, radians(headingDeg)),
  ).toBeCloseTo(0, 9);
});

test.each(FIXES)('%s is a fix', (text, latitudeDeg, longitudeDeg) => {
  const fix = hear([Buffer.from(text)]).last('position');
  expect(degrees(fix.latitudeRad)).toBeCloseTo(latitudeDeg, 5);
  expect(degrees(fix.longitudeRad)).toBeCloseTo(longitudeDeg, 5);
});

test.each(NO_READING)('%s is sound, but no reading', (text) => {
  expect(hear([lines(text)])).toMatchObject({ readings: [], messages: 1, damage: 0 });
});

test.each([
  '$GPHDT,274.08,T*03',
  '$GPHDT,27',
  '$GPHDT,2x4,T',
  '$GPHDT,999,T',
  '$HCHDG,98.3,,,12.6,',
])('%s is damage', (text) =>
  expect(hear([lines(text)])).toMatchObject({ readings: [], damage: 1 }),
);

test('depth comes from DBS, or from the sentence named', () => {
  const bytes = [lines('$INDPT,2.3,0.0*46', '$YXDBS,10,f,,M,,F')];
  expect(hear(bytes).readings).toMatchObject([{ depthM: 3.048 }]);
  expect(hear(bytes, { depthSentence: 'DPT' }).readings).toMatchObject([{ depthM: 2.3 }]);
});

test('magnetic headings are not mixed with true ones', () => {
  expect(hear([lines('$GPHDT,274.07,T*03', '$HCHDM,093.8,M*2B')]).readings).toHaveLength(1);
});

test('gives the same however the bytes are split', () => {
  const bytes = lines(
    'T*0',
    ...[...HEADINGS, ...FIXES].map(([text]) => `$GP${text}`),
    ...NO_READING,
  );
  const { readings, damage } = hear([bytes]);
  // Seven false starts, and a GGA that lacks the checksum that its sender gave before.
  expect([readings.length, damage]).toEqual([5, 8]);
  fc.assert(
    fc.property(
      splits(bytes),
      (chunks) => void expect(hear(chunks)).toMatchObject({ readings, damage }),
    ),
  );
});

test('the emulator is understood anywhere on Earth', () => {
  const within = (limit) => fc.double({ min: -limit, max: limit, noNaN: true });
  const places = fc.record({
    headingRad: within(9),
    depthM: within(99),
    latitudeRad: within(1.57),
    longitudeRad: within(3.14),
  });
  fc.assert(
    fc.property(places, (truth) => {
      const [clock, heard] = [new SteppedClock(), reports()];
      const [near, far] = memoryLinks(clock);
      new NmeaEmulator({ link: far, clock, sense: () => truth }).start();
      new NmeaDriver({ link: near, clock, ...heard.callbacks }).start();
      clock.advance(1);
      expect(separation(heard.last('heading').headingRad, truth.headingRad)).toBeLessThan(1e-4);
      expect(heard.last('depth').depthM).toBeCloseTo(truth.depthM, 2);
      expect(heard.last('position').latitudeRad).toBeCloseTo(truth.latitudeRad, 8);
      expect(heard.last('position').longitudeRad).toBeCloseTo(truth.longitudeRad, 8);
    }),
  );
});

test('listens on a serial line through a reboot and an unplug', async () => {
  let headingRad = 1;
  const { cable, heard, device } = await serialBench(NmeaDriver, NmeaEmulator, {
    sense: () => ({ headingRad }),
  });
  const follows = () =>
    expect.poll(() => heard.last('heading')?.headingRad).toBeCloseTo(headingRad, 3);
  await follows();
  device.reboot();
  headingRad = 2;
  await follows();
  await cable.unplug();
  await expect.poll(() => heard.faults.length).toBeGreaterThan(0);
  headingRad = 3;
  await cable.plug();
  await follows();
  expect(new Set(heard.readings.map((each) => each.headingRad.toFixed(2))).size).toBe(3);
});
