import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { radians, separation } from '../../../../native-bridge/angles';
import { Random } from '../../../../electron/simulator/random';
import { createMountCalibrator } from '../../../../electron/trackers/conic';
import { STATES, Step, WANDER } from '../../../../electron/trackers/conic/mount/model';
import { drive, missOf, WHEELBASE_M } from '../../../support/conic';
import { rms } from '../../../support/numbers';

const calibrate = (samples, options = {}) =>
  createMountCalibrator({ wheelbaseM: WHEELBASE_M, ...options }).step(samples);

describe("the paper's calibration", () => {
  // As in its figure 10: the angles as measured by hand, and rho from zero.
  const guess = { phiRad: -Math.PI, rhoM: 0, thetaRad: -Math.PI / 2, distanceM: 1.5 };

  test.each([
    ['its own filter', { method: 'paper', guess }],
    ['the default', {}],
  ])('is reproduced by %s, which settles between 3 and 4.5 m', (_, options) => {
    // The paper's (5) goes straight and then turns, which moves the mount by half a row's travel.
    const samples = drive({ seconds: 18, rateHz: 100 });
    const [early, settling, last] = [100, 1200, 1800].map((rows) =>
      calibrate(samples.slice(0, rows), options),
    );
    expect(early.lack).not.toBeNull();
    expect(settling.distanceM).toBeCloseTo(3, 1);
    expect(missOf(settling.mount).positionM).toBeLessThan(0.01);
    expect(last.distanceM).toBeCloseTo(4.5, 1);
    expect(last.mount.positionSigmaM).toBeLessThan(0.005);
    // Two sigma for so short a drive is about 6 mm, which this near the centre is 0.08 rad.
    expect(separation(last.mount.phiRad, -3.11)).toBeLessThan(0.08);
    expect(Math.abs(last.mount.rhoM - 0.074)).toBeLessThan(0.006);
    expect(separation(last.mount.thetaRad, -1.58)).toBeLessThan(0.08);
  });
});

test('50 random mounts fall within their sigmas as often as they should, and beat the paper', () => {
  const random = new Random(7);
  const trials = Array.from({ length: 50 }, (_, seed) => {
    const [phiRad, thetaRad] = [random.uniform(-3.14, 3.14), random.uniform(-3.14, 3.14)];
    const mount = { phiRad, thetaRad, rhoM: random.uniform(0.04, 0.3) };
    const noise = {
      noiseRad: radians(random.uniform(0.05, 0.3)),
      slipM: random.uniform(5e-4, 2e-3),
    };
    const samples = drive({ seed, mount, ...noise, missed: 0.1, jitter: 0.6 });
    return { mount, samples, estimate: calibrate(samples) };
  });
  const scores = trials.flatMap(({ mount, estimate: { mount: found } }) => [
    separation(found.phiRad, mount.phiRad) / found.phiSigmaRad,
    Math.abs(found.rhoM - mount.rhoM) / found.rhoSigmaM,
    separation(found.thetaRad, mount.thetaRad) / found.thetaSigmaRad,
    missOf(found, mount).yawRad / found.yawSigmaRad,
  ]);
  const within = (sigmas) => scores.filter((score) => score < sigmas).length / scores.length;
  const ours = trials.map(({ mount, estimate }) => missOf(estimate.mount, mount));
  const papers = trials.map(({ mount, samples }) =>
    missOf(calibrate(samples, { method: 'paper' }).mount, mount),
  );

  expect(trials.filter(({ estimate }) => estimate.lack === null).length).toBeGreaterThan(45);
  expect(within(1)).toBeGreaterThan(0.56);
  expect(within(1)).toBeLessThan(0.8);
  expect(within(2)).toBeGreaterThan(0.89);
  expect(within(4)).toBe(1);
  const position = (misses) => rms(misses.map(({ positionM }) => positionM));
  expect(position(ours)).toBeLessThan(position(papers) / 2);
});

describe('the default', () => {
  const expectFound = ({ mount, lack }) => {
    expect(lack).toBeNull();
    expect(missOf(mount).positionM).toBeLessThan(0.006);
    expect(missOf(mount).yawRad).toBeLessThan(radians(0.4));
  };

  test('is not moved by false bearings, and measures the noise of the true ones', () => {
    const estimate = calibrate(drive({ wrong: 0.2, missed: 0.2, noiseRad: radians(0.2) }));
    expectFound(estimate);
    expect(estimate.quality.rejected).toBeGreaterThan(40);
    expect(Math.abs(estimate.quality.bearingSigmaRad / radians(0.2) - 1)).toBeLessThan(0.25);
  });

  test.each([0, 150])('gets over three seconds of the wrong light from row %i', (from) => {
    const samples = drive().map((row, i) =>
      i >= from && i < from + 30 ? { ...row, bearingRad: row.bearingRad + 1 } : row,
    );
    expectFound(calibrate(samples));
  });

  test('allows for a late camera and a wheelbase that was measured badly', () => {
    const samples = drive().map((row, i, all) => ({ ...row, bearingRad: all[i - 1]?.bearingRad }));
    const estimate = calibrate(samples, { wheelbaseM: 1.04 * WHEELBASE_M });
    expectFound(estimate);
    expect(Math.abs(estimate.quality.lagS - 0.1)).toBeLessThan(0.015);
    expect(estimate.quality.wheelbaseM).toBeCloseTo(WHEELBASE_M, 2);
  });

  test('finds a sensor at the very centre, where phi means nothing', () => {
    const mount = { phiRad: 0, rhoM: 0, thetaRad: 2 };
    const found = calibrate(drive({ mount })).mount;
    expect(missOf(found, mount).positionM).toBeLessThan(0.005);
    expect(missOf(found, mount).yawRad).toBeLessThan(radians(0.3));
    expect(found.phiSigmaRad).toBeGreaterThan(0.2);
  });

  test('gives the same answer however the run is cut up', () => {
    const samples = drive({ seconds: 15 });
    const calibrator = createMountCalibrator({ wheelbaseM: WHEELBASE_M });
    calibrator.step(samples.slice(0, 70));
    expect(calibrator.step(samples.slice(70))).toEqual(calibrate(samples));
  });

  test.each([
    ['turns', 'a straight line', () => drive({ style: 'badly' })],
    [
      'variety',
      'one circle',
      () => drive({ move: (chassis, s) => chassis.roll(0.25 * s, 0.4 * s) }),
    ],
    ['travel', 'a spin', () => drive({ move: (chassis, s) => chassis.roll(0, s) })],
    ['travel', 'standing still', () => drive({ style: 'stop' })],
    ['bearings', 'a light never seen', () => drive({ missed: 1 })],
    ['agreement', 'bearings at random', () => drive({ wrong: 1 })],
    [
      'handedness',
      'a mirrored picture',
      () => drive().map((row) => ({ ...row, bearingRad: -row.bearingRad })),
    ],
  ])('wants %s after %s', (lack, _, samples) => {
    expect(calibrate(samples()).lack).toBe(lack);
  });
});

test("the model's Jacobians are its numerical derivatives", () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const small = between(-0.1, 0.1);
  const states = fc.tuple(
    between(-3, 3),
    between(0, 1.5),
    small,
    small,
    between(-3, 3),
    small,
    small,
  );
  fc.assert(
    fc.property(states, small, small, (state, forwardM, turnRad) => {
      const leg = { forwardM, turnRad, rolledM: 0.1, speedMps: 0.3, turnRateRadps: 0.5 };
      const at = (j, by) => {
        const x = [...state, 0, 0].map((value, i) => value + (i === j ? by : 0));
        const step = new Step();
        step.move(x, leg, WHEELBASE_M);
        step.look(x, leg);
        return step;
      };
      const { transition, gradient } = at(0, 0);
      for (let j = 0; j < WANDER; j++) {
        const slope = (key) => Math.sin(at(j, 1e-6)[key] - at(j, -1e-6)[key]) / 2e-6;
        expect(transition[j]).toBeCloseTo(slope('angleRad'), 3);
        expect(transition[STATES + j]).toBeCloseTo(slope('logRange'), 3);
        expect(gradient[j]).toBeCloseTo(slope('bearingRad'), 3);
      }
    }),
    { numRuns: 30 },
  );
});
