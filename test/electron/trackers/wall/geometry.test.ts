import fc from 'fast-check';
import { expect, test } from 'vitest';
import { polar, radians, separation } from '../../../../electron/geometry/plane';
import { Gaussian } from '../../../../electron/trackers/estimation/gaussian';
import { HoughSpace } from '../../../../electron/trackers/wall/hough';
import { pointOnLine } from '../../../../electron/trackers/wall/paper/line-filter';
import { advance, observeVelocity } from '../../../../electron/trackers/wall/robust/motion';
import { rangeToWall } from '../../../../electron/trackers/wall/robust/wall-range';
import { between, slope } from '../../../support/numbers';

const walls = fc.tuple(between(1, 10), between(-0.3, 0.3), between(-0.02, 0.02));
const wallOf = ([distanceM, angleRad, curvaturePerM]) => ({ distanceM, angleRad, curvaturePerM });
const states = fc
  .tuple(walls, fc.array(between(-0.5, 0.5), { minLength: 5, maxLength: 5 }))
  .map((parts) => parts.flat());

test("a beam's range ends on the wall's circle", () => {
  fc.assert(
    fc.property(walls, between(-0.4, 0.4), ([d, angleRad, k], bearingRad) => {
      fc.pre(Math.abs(k) > 1e-4);
      const end = polar(rangeToWall(wallOf([d, angleRad, k]), bearingRad).rangeM, bearingRad);
      const centre = polar(d + 1 / k, angleRad);
      expect(Math.hypot(end.xM - centre.xM, end.yM - centre.yM)).toBeCloseTo(1 / Math.abs(k), 7);
    }),
  );
});

test("the range's gradient is its numerical derivative", () => {
  fc.assert(
    fc.property(walls, between(-0.4, 0.4), (wall, bearingRad) => {
      const { byDistance, byAngle, byCurvature } = rangeToWall(wallOf(wall), bearingRad);
      const range = (x) => rangeToWall(wallOf(x), bearingRad).rangeM;
      [byDistance, byAngle, byCurvature].forEach((value, i) =>
        expect(value).toBeCloseTo(slope(range, wall, i), 4),
      );
    }),
  );
});

test("the motion's Jacobian and the DVL's gradient are their numerical derivatives", () => {
  fc.assert(
    fc.property(states, fc.constantFrom('surge', 'sway'), (x, axis) => {
      const sigmas = [1, 2, 3, 4, 5, 6, 7, 8].map(Math.sqrt);
      function moved(mean) {
        const belief = new Gaussian(mean, sigmas);
        advance(belief, 0.3, 5, 0.06);
        return belief;
      }
      const F = sigmas.map((_, i) => sigmas.map((_, k) => slope((y) => moved(y).mean[i], x, k)));
      const FPF = F.flatMap((a) =>
        F.map((b) => sigmas.reduce((sum, s, k) => sum + a[k] * s * s * b[k], 0)),
      );
      moved(x).covariance.forEach((value, at) => expect(value).toBeCloseTo(FPF[at], 5));

      const observe = (y) => observeVelocity(y, { surgeMps: 0, swayMps: 0 }, axis);
      observe(x).gradient.forEach((value, i) =>
        expect(value).toBeCloseTo(-slope((y) => observe(y).residual, x, i), 6),
      );
    }),
  );
});

test("the paper's implicit measurement has the derivatives of equations 11 and 12", () => {
  const noise = { rangeSigmaM: 0.3, bearingSigmaRad: 0.1 };
  const observe = ([distanceM, angleRad, rangeM, bearingRad]) =>
    pointOnLine(
      { distanceM, angleRad },
      { origin: { xM: 0.4, yM: -1 }, rangeM, bearingRad },
      noise,
    );
  fc.assert(
    fc.property(fc.tuple(between(1, 9), between(-1, 1), between(1, 9), between(-1, 1)), (x) => {
      const by = (i) => -slope((y) => observe(y).residual, x, i);
      const { gradient, variance } = observe(x);
      expect(gradient).toEqual([expect.closeTo(by(0), 6), expect.closeTo(by(1), 6), 0]);
      expect(variance).toBeCloseTo((0.3 * by(2)) ** 2 + (0.1 * by(3)) ** 2, 6);
    }),
  );
});

test('the vote finds a line from the echoes within its incidence, and counts no others', () => {
  fc.assert(
    fc.property(between(2, 8), between(-3, 3), (distanceM, angleRad) => {
      const hough = new HoughSpace(
        { angleCells: 180, distanceCells: 100, distanceStepM: 0.1 },
        { apertureRad: radians(3), incidenceRad: radians(60) },
      );
      for (const offRad of [-50, -45, -27, -18, -9, 0, 9, 18, 27, 45, 50].map(radians)) {
        hough.vote({
          origin: { xM: 0, yM: 0 },
          bearingRad: angleRad + offRad,
          rangeM: distanceM / Math.cos(offRad),
        });
      }
      const peak = hough.peak();
      expect(peak.votes).toBe(7);
      expect(Math.abs(peak.distanceM - distanceM)).toBeLessThan(0.15);
      expect(separation(peak.angleRad, angleRad)).toBeLessThan(radians(4));
    }),
  );
});
