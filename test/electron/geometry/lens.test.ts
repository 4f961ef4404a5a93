import { expect, test } from 'vitest';
import { measure, sizeText } from '../../../electron/derived/measuring';
import { project, ray, resized } from '../../../electron/geometry/lens';
import { unit } from '../../../electron/geometry/space';
import { apart } from '../../support/camera-networks';

const size = { widthPx: 1280, heightPx: 720 };
const fisheye = {
  size,
  intrinsics: { fxPx: 330, fyPx: 335, cxPx: 642, cyPx: 355 },
  model: 'fisheye',
  distortion: [0.03, -0.01, 0.004, -0.0005],
};

test("a fisheye projects as OpenCV's does", () => {
  const { xPx, yPx } = project(fisheye, [2, -1, 1]);
  expect(apart([xPx, yPx], [991.6705488, 177.5157063])).toBeLessThan(1e-6);
});

test("a fisheye's rays reach behind it, but not beyond its fold", () => {
  for (const direction of [
    [0, 0, 1],
    [2, -1, 1],
    [1, 0.2, -0.1],
  ]) {
    expect(apart(ray(fisheye, project(fisheye, direction)), unit(direction))).toBeLessThan(1e-8);
  }
  expect(ray(fisheye, { xPx: 5000, yPx: 0 })).toBeUndefined();
  expect(project(fisheye, [0.1, 0, -1])).toBeUndefined();
});

test('a picture of half the size shows a direction at the same place in it', () => {
  const half = resized(fisheye, { widthPx: 640, heightPx: 360 });
  const [a, b] = [fisheye, half].map((lens) => project(lens, [2, -1, 1]));
  expect(apart([a.xPx + 0.5, a.yPx + 0.5], [2 * b.xPx + 1, 2 * b.yPx + 1])).toBeLessThan(1e-9);
});

test('a line is measured through a barrel lens, or else has an error bar that allows for one', () => {
  const [focalPx, k1, edge] = [900, -0.25, 0.8916];
  const intrinsics = { fxPx: focalPx, fyPx: focalPx, cxPx: 639.5, cyPx: 359.5 };
  // From 0.6 to 1.6 m to the right, at 2 m.
  const points = [0.3, 0.8].map((x) => ({ x: 0.5 + (focalPx * (x + k1 * x ** 3)) / 1280, y: 0.5 }));
  const square = {
    standOffM: 2,
    standOffSigmaM: 0.01,
    yawRad: 0,
    yawSigmaRad: 0,
    pitchRad: 0,
    rollRad: 0,
  };
  const view = { ...square, curvaturePerM: 0, viewRad: 2 * Math.atan(edge), aspect: 16 / 9 };
  const sizeIn = (still, lens) =>
    measure({ kind: 'length', points }, { view: { ...view, lens }, still });
  const lens = { size, intrinsics, distortion: [k1] };

  const calibrated = sizeIn({ width: 640, height: 360 }, lens);
  expect(calibrated.value).toBeCloseTo(1000, 2);
  expect(sizeText(calibrated, 'length', 'metric')).toMatch(/^1000 ± \d\d mm$/);

  const bare = sizeIn({ width: 640, height: 360 });
  expect(Math.abs(bare.value - 1000)).toBeGreaterThan(2 * calibrated.sigma);
  expect(bare.sigma).toBeGreaterThan(2 * calibrated.sigma);
  expect(sizeText(bare, 'length', 'metric')).toMatch(/mm \(uncalibrated\)$/);
  expect(sizeIn({ width: 640, height: 480 }, lens).isUncalibrated).toBe(true);
});
