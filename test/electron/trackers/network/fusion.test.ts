import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NETWORK_METHODS, networkEstimateSchema } from '../../../../electron/contract/network';
import { pixelOf } from '../../../../electron/geometry/placed-camera';
import { Random } from '../../../../electron/simulator/random';
import { createNetworkTracker } from '../../../../electron/trackers/network';
import { linearise, Viewpoint } from '../../../../electron/trackers/network/fusion/viewpoint';
import { runTracker } from '../../../../electron/trackers/tracker';
import {
  afloat,
  aloft,
  apart,
  average,
  cameraAt,
  film,
  follow,
  ring,
} from '../../../support/camera-networks';
import { between, slope } from '../../../support/numbers';

const cameras = ring(5);
const seen = film(cameras, aloft);
const clean = follow({ cameras }, seen, aloft);
const ticks = (...times) => times.map((timeS) => ({ kind: 'tick', timeS }));

describe('the information filter', () => {
  test("linearises the camera as the projection's numerical derivative does", () => {
    const point = [2, -5, -1];
    const ray = new Viewpoint(cameras[0]).rayOf({ timeS: 0, ...pixelOf(cameras[0], point) });
    const { gradient } = linearise(ray, point);
    for (const [row, name] of ['xPx', 'yPx'].entries()) {
      for (const axis of [0, 1, 2]) {
        expect(gradient[row][axis]).toBeCloseTo(
          slope((p) => pixelOf(cameras[0], p)[name], point, axis),
          3,
        );
      }
    }
  });

  test('starts itself from two cameras, and finds position and velocity', () => {
    expect(clean.estimates.slice(0, 2).map(({ status }) => status)).toEqual([
      'searching',
      'tracking',
    ]);
    expect(clean.errorM).toBeLessThan(0.07);
    expect(clean.inBand).toBeGreaterThan(0.99);
    const misses = clean.estimates.slice(50).map(({ timeS, velocityMps }) =>
      apart(
        velocityMps,
        [0, 1, 2].map((i) => slope(([t]) => aloft(t)[i], [timeS], 0)),
      ),
    );
    expect(average(misses)).toBeLessThan(0.4);
  });

  test('uses late detections for the time at which they were taken', () => {
    const arrivalS = ({ timeS, camera }) => timeS + (camera === 'c0' ? 0 : 0.3);
    const late = seen.toSorted((a, b) => arrivalS(a) - arrivalS(b));
    const restamped = late.map((detection) => ({ ...detection, timeS: arrivalS(detection) }));
    const { errorM } = follow({ cameras }, late, aloft);
    expect(errorM).toBeLessThan(0.7 * follow({ cameras }, restamped, aloft).errorM);
  });

  test('is little moved by a third lost and a tenth wild', () => {
    const random = new Random(2);
    const wild = () => ({ xPx: random.uniform(0, 640), yPx: random.uniform(0, 480) });
    const spoiled = seen
      .filter(() => random.chance(0.67))
      .map((each) => ({ ...each, ...(random.chance(0.1) && wild()) }));
    const { errorM, locked } = follow({ cameras }, spoiled, aloft);
    expect(errorM).toBeLessThan(1.6 * clean.errorM);
    expect(locked).toBeGreaterThan(0.98);
  });

  test('learns to trust a badly calibrated camera less', () => {
    const off = seen.map((each) => (each.camera === 'c1' ? { ...each, xPx: each.xPx + 8 } : each));
    expect(follow({ cameras }, off, aloft).errorM).toBeLessThan(1.5 * clean.errorM);
  });

  test('starts again when the cameras agree on somewhere else', () => {
    const path = (timeS) => (timeS < 5 ? [4, 0, -1] : [-4, 3, -2]);
    const { estimates } = follow({ cameras }, film(cameras, path, { seconds: 6 }), path);
    expect(apart(estimates.at(-1).positionM, [-4, 3, -2])).toBeLessThan(0.2);
  });

  test('needs one camera on the water, and two in the air', () => {
    const one = cameras.slice(0, 1);
    const held = follow({ cameras: one, planeZM: 0 }, film(one, afloat), afloat);
    expect(held.errorM).toBeLessThan(0.12);
    expect(held.inBand).toBeGreaterThan(0.99);
    expect(follow({ cameras: one }, film(one, afloat), afloat).locked).toBe(0);
  });

  test('follows the pose that a moving camera reports', () => {
    const flyer = (timeS) => cameraAt('flyer', [timeS - 10, 8, -10], [0, 0, 0]);
    const inputs = Array.from({ length: 200 }, (_, i) => i / 10).map((timeS) => ({
      timeS,
      camera: 'flyer',
      pose: flyer(timeS).pose,
      ...pixelOf(flyer(timeS), afloat(timeS)),
    }));
    expect(follow({ cameras: [flyer(0)], planeZM: 0 }, inputs, afloat).errorM).toBeLessThan(0.03);
  });
});

describe.each(NETWORK_METHODS)('%s', (method) => {
  test('coasts with a growing doubt, is lost with every camera on, and finds the target again', () => {
    const tracker = createNetworkTracker({ cameras, method });
    runTracker(
      tracker,
      seen.filter(({ timeS }) => timeS < 5),
    );
    const [fresh, coasting, lost] = runTracker(tracker, ticks(5, 6.5, 9));
    expect([fresh.status, coasting.status]).toEqual(['tracking', 'coasting']);
    expect(coasting.covarianceM2[0][0]).toBeGreaterThan(10 * fresh.covarianceM2[0][0]);
    expect(lost).toEqual({
      timeS: 9,
      status: 'lost',
      measurements: 0,
      camerasOn: cameras.map(({ id }) => id),
    });
    const again = runTracker(
      tracker,
      seen.filter(({ timeS }) => timeS > 10),
    );
    expect(again[3].status).toBe('tracking');
    expect(apart(again.at(-1).positionM, aloft(20))).toBeLessThan(0.25);
  });

  test('uses a repeated detection once', () => {
    const twice = seen.flatMap((detection) => [detection, detection]);
    expect(follow({ cameras, method }, twice, aloft)).toEqual(
      follow({ cameras, method }, seen, aloft),
    );
  });

  test('gives plain, finite estimates in order of time, whatever it is fed', () => {
    const stray = fc.record({
      timeS: between(0, 6),
      camera: fc.constantFrom('c0', 'c1', 'c2', 'unknown'),
      xPx: fc.oneof(between(0, 640), fc.double()),
      yPx: between(-100, 600),
    });
    fc.assert(
      fc.property(
        fc.array(stray, { size: 'medium' }),
        fc.constantFrom(0, undefined),
        (strays, planeZM) => {
          const tracker = createNetworkTracker({ cameras, method, planeZM });
          const estimates = runTracker(tracker, [...seen.slice(0, 10), ...strays]);
          expect(
            estimates.filter((each) => !networkEstimateSchema.safeParse(each).success),
          ).toEqual([]);
          expect(
            estimates.every(({ timeS }, i) => i === 0 || timeS >= estimates[i - 1].timeS),
          ).toBe(true);
        },
      ),
      { numRuns: 40 },
    );
  });
});

describe('active selection', () => {
  const options = { cameras, method: 'active' };
  const { estimates, measurements } = follow(options, seen, aloft);
  const shareOn = (run, id) => average(run.map(({ camerasOn }) => Number(camerasOn.includes(id))));

  test('switches one camera at a time, and more of them off as the cost rises', () => {
    const changes = estimates
      .slice(1)
      .map(
        ({ camerasOn }, i) =>
          cameras.filter(({ id }) => camerasOn.includes(id) !== estimates[i].camerasOn.includes(id))
            .length,
      );
    expect(Math.max(...changes)).toBe(1);
    expect(measurements).toBeLessThan(0.7 * seen.length);
    expect(follow({ ...options, cost: 0 }, seen, aloft).measurements).toBe(seen.length);
    expect(follow({ ...options, cost: 100 }, seen, aloft).estimates.at(-1).camerasOn).toHaveLength(
      2,
    );
  });

  test('never looks at what a camera that is off would have seen', () => {
    const blanked = seen.map((each, i) =>
      estimates[i].measurements ? each : { ...each, xPx: 0, yPx: 0 },
    );
    expect(blanked).not.toEqual(seen);
    expect(follow(options, blanked, aloft).estimates).toEqual(estimates);
  });

  test('spares a camera whose battery is low', () => {
    const ids = cameras.map(({ id }) => id);
    const [camera] = ids.sort((a, b) => shareOn(estimates, b) - shareOn(estimates, a));
    const spared = follow(options, [{ kind: 'battery', camera, share: 0.15 }, ...seen], aloft);
    expect(shareOn(estimates, camera)).toBeGreaterThan(0.5);
    expect(shareOn(spared.estimates, camera)).toBeLessThan(0.1);
  });

  test('wakes others in place of cameras that go blind', () => {
    const blind = estimates.find(({ timeS }) => timeS > 10).camerasOn.slice(0, 2);
    const rest = seen.filter(({ timeS, camera }) => timeS < 10 || !blind.includes(camera));
    const run = follow(options, rest, aloft);
    expect(run.locked).toBeGreaterThan(0.99);
    expect(run.errorM).toBeLessThan(0.12);
  });
});
