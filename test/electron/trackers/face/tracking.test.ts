import { expect, test } from 'vitest';
import { createFaceTracker } from '../../../../electron/trackers/face';
import { cameraAttitude } from '../../../../electron/trackers/face/graph/readings';
import { footage, pathThrough } from '../../../support/face-footage';
import { rms } from '../../../support/numbers';

const ALONG = pathThrough([
  [0, 0, 5],
  [10, 3, 5],
]);

const CREEPING = pathThrough([
  [0, 0, 5],
  [10, 0.4, 5],
]);

function track(options, { change = (readings) => readings, frameOf = (i) => i, ...rest } = {}) {
  const flight = footage(options);
  const { lens, leanRad, tiltRad } = flight;
  const tracker = createFaceTracker({ findsLines: true });
  return flight.sensors.map((read, i) => {
    const readings = change({ ...read, ...cameraAttitude(read, tiltRad) });
    const frame = { ...flight.frame(frameOf(i)), index: i, timeS: read.timeS };
    const estimate = tracker.step({
      ...frame,
      lens,
      viewRad: 1.4,
      leanRad,
      tiltRad,
      readings,
      ...rest,
    });
    const truth = flight.truth[i];
    return { ...estimate, truth, errorM: estimate.stationM - truth.stationM };
  });
}

const tracked = (rows) => rows.filter(({ status }) => status === 'tracking');
const errorsOf = (rows) => tracked(rows).map(({ errorM }) => errorM);
const between = (rows, fromS, toS) => rows.filter(({ timeS }) => timeS > fromS && timeS < toS);
const statusesOf = (rows) => [...new Set(rows.map(({ status }) => status))];

test('over several seeds and faces it is within 3 cm, and within its own two sigma', () => {
  const rows = [
    track({ seed: 1, snow: 300, hasText: true, contrast: 0.05 }),
    track({ seed: 2, rateHz: 5, leanRad: 0.66, tiltRad: -0.5 }),
    track({ seed: 3, bend: 0.1, rateHz: 4 }),
  ].flat();
  expect(tracked(rows).length / rows.length).toBeGreaterThan(0.97);
  expect(rms(errorsOf(rows))).toBeLessThan(0.03);
  const sigmas = tracked(rows).map((row) => Math.abs(row.errorM) / row.stationSigmaM);
  expect(sigmas.filter((each) => each < 2).length / sigmas.length).toBeGreaterThan(0.93);
  expect(rms(tracked(rows).map((row) => row.stationSigmaM))).toBeLessThan(0.04);
  expect(rms(tracked(rows).map((row) => row.elevationM + row.truth.depthM))).toBeLessThan(0.03);
});

test('a fish that keeps pace and then darts off does not carry it along', () => {
  const fish = (timeS) => [240 + 200 * Math.max(0, timeS - 3), 135 + 5 * timeS];
  const rows = track({ path: ALONG, seconds: 5, fish });
  expect(Math.max(...errorsOf(rows).map(Math.abs))).toBeLessThan(0.04);
  expect(between(rows, 4, 5).map(({ rightMps }) => rightMps.toFixed(1))).toEqual(
    Array(9).fill('0.3'),
  );
});

test('lamps, snow and lettering in open water are not a face', () => {
  const rows = track({ path: CREEPING, seconds: 3, clarity: () => 0, snow: 800, hasText: true });
  expect(statusesOf(rows)).toEqual(['searching']);
  expect(rows.some(({ isClear }) => isClear)).toBe(false);
  expect(rows.at(-1).advice).toBe('closer');
});

test('lettering does not pass for a vehicle at rest when silt hides the face', () => {
  const still = (timeS) => ({ ...CREEPING(0), stationM: 0.02 * Math.sin(3 * timeS) });
  const rows = track({ path: still, seconds: 4, clarity: (timeS) => +(timeS < 2), hasText: true });
  expect(statusesOf(between(rows, 1.3, 1.9))).toEqual(['tracking']);
  expect(statusesOf(between(rows, 2, 4))).toEqual(['coasting', 'lost']);
});

test('in silt it coasts and is then lost, and it knows the face again though it turned meanwhile', () => {
  const path = pathThrough([
    [0, 0, 5],
    [3, 0, 5.9],
    [5.5, 0.7, 5.9],
    [8, 0.7, 5.2],
  ]);
  const clarity = (timeS) => +(timeS < 3 || timeS > 5.5);
  const rows = track({ path, seconds: 8, clarity, snow: 200 });
  expect(statusesOf(between(rows, 3, 5.5))).toEqual(['coasting', 'lost']);
  expect(statusesOf(between(rows, 5.9, 8))).toEqual(['tracking']);
  expect(Math.max(...errorsOf(rows).map(Math.abs))).toBeLessThan(0.04);
});

test('a picture that freezes is not taken for a vehicle at rest', () => {
  const rows = track({ path: ALONG, seconds: 4 }, { frameOf: (i) => Math.min(i, 20) });
  expect(statusesOf(between(rows, 3.1, 4))).toEqual(['lost']);
});

test('on a repeating pattern it admits that it cannot tell how far it went unseen', () => {
  // Nothing but tie holes, a quarter of a metre apart.
  const off = (m) => m - 0.25 * Math.round(m / 0.25);
  const marks = (x, y) => 0.5 * +(off(x) ** 2 + off(y) ** 2 < 0.03 ** 2);
  const path = pathThrough([
    [0, 0, 5],
    [2, 0.6, 5],
    [4, 0.6, 5],
    [6, 1.2, 5],
  ]);
  const clarity = (timeS) => +(timeS < 2 || timeS > 4);
  const rows = tracked(track({ path, seconds: 6, contrast: 0, marks, clarity }));
  expect(rms(errorsOf(between(rows, 0, 2)))).toBeLessThan(0.02);
  expect(between(rows, 4, 6).length).toBeGreaterThan(10);
  expect(rows.filter((row) => Math.abs(row.errorM) > 2.5 * row.stationSigmaM)).toEqual([]);
});

test('going to and fro adds no error, though the sonar reads ever longer', () => {
  const path = pathThrough(Array.from({ length: 7 }, (_, i) => [6 * i, 2.4 * (i % 2), 5]));
  // Out, it reads true. Back, it reads a tenth too far, which alone would add 24 cm a round.
  const change = (read) => ({
    ...read,
    standOffM: read.standOffM * (Math.floor(read.timeS / 6) % 2 === 1 ? 1.1 : 1),
  });
  const rows = track({ path, seconds: 36, rateHz: 4 }, { change });
  expect(Math.abs(rows.at(-1).errorM)).toBeLessThan(0.03);
  expect(rows.at(-1).stationSigmaM).toBeLessThan(0.03);
});

test('with no sonar it reports nothing until the depth has given a scale', () => {
  const rows = track({ rateHz: 5 }, { change: (read) => ({ ...read, standOffM: undefined }) });
  expect(statusesOf(between(rows, 0, 7))).toEqual(['searching']);
  expect(statusesOf(between(rows, 9.5, 16))).toEqual(['tracking']);
  expect(rms(errorsOf(between(rows, 9.5, 16)))).toBeLessThan(0.08);
});

test('the depth puts right a width of view that is a tenth out', () => {
  const path = pathThrough([
    [0, 0, 5],
    [5, 0, 6.5],
    [11, 1.8, 6.5],
  ]);
  const viewRad = 2 * Math.atan(240 / 260);
  const last = track({ path, seconds: 11, bend: 0 }, { lens: undefined, viewRad }).at(-1);
  expect(Math.abs(last.errorM)).toBeLessThan(0.06);
});

test('a joint is found where it is, and a plain face has none', () => {
  const marks = (stationM) => 0.4 * +(Math.abs(stationM - 1.5) < 0.012);
  const rows = tracked(track({ path: ALONG, seconds: 6, marks }));
  expect(between(rows, 0, 2).filter(({ lineM }) => lineM !== undefined)).toEqual([]);
  const errorsM = between(rows, 4, 6).map(({ truth, lineM }) => truth.stationM + lineM - 1.5);
  expect(rms(errorsM)).toBeLessThan(0.03);
});
