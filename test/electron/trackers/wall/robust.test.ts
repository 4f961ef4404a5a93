import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isLocked } from '../../../../electron/contract/estimates';
import { radians } from '../../../../electron/geometry/plane';
import { MOUNTS } from '../../../../electron/simulator/fittings';
import { surveyRoute } from '../../../../electron/simulator/scripted-pilot';
import { runTracker } from '../../../../electron/trackers/tracker';
import { createWallTracker } from '../../../../electron/trackers/wall';
import { DEFAULT_SCAN } from '../../../../native-bridge/sonar/scan-settings';
import { between } from '../../../support/numbers';
import { during, fly, judge, share, track } from '../../../support/wall-dive';

const AIDS = ['none', 'heading', 'full'];
const surveyWith = (change) => (timeS) => ({ ...surveyRoute(timeS), ...change(timeS) });
const standingOff = (standOffM) => surveyWith(() => ({ standOffM }));
const scanning = (changes) => ({ ...DEFAULT_SCAN, ...changes });
const BIG_DAM = { lengthM: 300, bedDepthM: 60 };

describe.each([
  ['a straight dam', {}],
  ['an arch', { dam: { radiusM: 40 } }],
  ['fish and interference', { sonar: { fishHz: 4, interference: 0.08 } }],
  ['a sonar that reports amplitude', { sonar: { scale: 'linear' } }],
])('on %s', (_, scene) => {
  const flown = fly(60, scene);

  test.each(AIDS)('it is accurate, honest and better than the paper, with aids: %s', (aids) => {
    const ours = judge(during(track(flown, { aids }), 10));
    const papers = judge(during(track(flown, { aids, method: 'paper' }), 10));
    expect(ours.locked).toBe(1);
    expect(ours.distanceCm).toBeLessThan(Math.min(aids === 'full' ? 1.5 : 3, papers.distanceCm));
    expect(ours.angleDeg).toBeLessThan(Math.min(aids === 'none' ? 1.2 : 0.6, papers.angleDeg));
    expect(ours.within2Sigma).toBeGreaterThan(0.93);
    expect(ours.sigmaOverError).toBeLessThan(3.5);
  });
});

test.each([
  ['1 m', { route: standingOff(1), scan: scanning({ rangeM: 3 }) }, 2],
  ['50 m', { route: standingOff(50), dam: BIG_DAM, scan: scanning({ rangeM: 75 }) }, 30],
  ['a 30 degree sector', { scan: scanning({ sectorRad: radians(30) }) }, 2],
  ['a full turn', { scan: scanning({ sectorRad: radians(360) }) }, 30],
])('it holds the wall at %s, whatever the aids', (_, scene, limitCm) => {
  const flown = fly(60, scene);
  for (const aids of AIDS) {
    const { locked, distanceCm, within2Sigma } = judge(during(track(flown, { aids }), 15));
    expect(locked).toBeGreaterThan(0.98);
    expect(distanceCm).toBeLessThan(limitCm);
    expect(within2Sigma).toBeGreaterThan(0.88);
  }
});

test.each([1, 2, 3])('in open water, amid rings and fish, it claims no wall (seed %i)', (seed) => {
  const flown = fly(60, { seed, route: standingOff(30), sonar: { fishHz: 2, interference: 0.05 } });
  for (const aids of AIDS) {
    expect(share(track(flown, { aids }), ({ estimate }) => estimate.status === 'searching')).toBe(
      1,
    );
  }
});

test.each(AIDS)('it loses a wall it turns from, and finds it again, with aids: %s', (aids) => {
  const route = surveyWith((timeS) => ({ yawRad: timeS > 15 && timeS < 35 ? radians(170) : 0 }));
  const rows = track(fly(60, { route }), { aids });
  expect(share(during(rows, 23, 35), ({ estimate }) => estimate.status === 'lost')).toBe(1);
  expect(judge(during(rows, 45))).toMatchObject({ locked: 1, distanceCm: expect.closeTo(0, -1) });
});

test('a nearer wall that slides into view is taken within two sweeps, however settled the track', () => {
  const log = fly(30);
  for (const fromS of [18, 19, 20, 21, 22, 23]) {
    const nearer = log.map(({ reading, truth }) =>
      reading.kind === 'sonar' && reading.timeS >= fromS
        ? {
            reading: { ...reading, rangeM: 0.6 * reading.rangeM },
            truth: { ...truth, distanceM: 0.6 * truth.distanceM },
          }
        : { reading, truth },
    );
    const after = judge(during(track(nearer), fromS + 4, fromS + 6));
    expect(after.locked).toBe(1);
    expect(after.distanceCm).toBeLessThan(10);
  }
});

test('it seeks the wall where it is told to look', () => {
  const route = surveyWith(() => ({ yawRad: radians(-90) }));
  const flown = fly(40, { route, scan: scanning({ sectorRad: radians(360) }) });
  expect(track(flown).some(({ estimate }) => isLocked(estimate))).toBe(false);
  expect(judge(during(track(flown, { lookRad: radians(90) }), 20)).distanceCm).toBeLessThan(3);
});

test.each(['default', 'paper'])(
  '%s gives a finite row for each beam, whatever it is fed',
  (method) => {
    const stretch = fly(8).map(({ reading }) => reading);
    const oddity = fc.record({
      at: fc.nat(stretch.length),
      jumpS: between(-20, 20),
      bearingRad: between(-Math.PI, Math.PI),
      rangeM: between(0.1, 100),
      bins: fc.uint8Array({ minLength: 1, maxLength: 600, size: 'max' }),
    });
    fc.assert(
      fc.property(fc.array(oddity), (oddities) => {
        const readings = [...stretch];
        for (const { at, jumpS, ...beam } of oddities) {
          readings.splice(at, 0, { kind: 'sonar', timeS: at / 50 + jumpS, ...beam });
        }
        const estimates = runTracker(createWallTracker({ method }), readings);
        expect(estimates).toHaveLength(readings.filter(({ kind }) => kind === 'sonar').length);
        const values = estimates
          .flatMap(Object.values)
          .filter((value) => typeof value === 'number');
        expect(values.every(Number.isFinite)).toBe(true);
      }),
      { numRuns: 30 },
    );
  },
);

test.each([1, 2, 3])(
  'a metre from the wall and from the surface, it never takes the second bounce (seed %i)',
  (seed) => {
    const { forwardM, downM } = MOUNTS.sonar;
    const launch = { stationM: 0, standOffM: 1 + forwardM, depthM: 0.95 - downM, yawRad: 0 };
    const scan = { ...DEFAULT_SCAN, sectorRad: radians(60) };
    const rows = track(fly(40, { seed, launch, route: undefined, scan }));
    const locked = rows.filter(({ estimate }) => isLocked(estimate));
    expect(locked.length).toBeGreaterThan(0.5 * rows.length);
    expect(Math.max(...locked.map(({ estimate }) => estimate.distanceM))).toBeLessThan(1.2);
  },
);
