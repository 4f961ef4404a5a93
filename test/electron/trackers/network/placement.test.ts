import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cameraCentre, pixelOf } from '../../../../electron/geometry/placed-camera';
import { placeCamera } from '../../../../electron/trackers/network/placement';
import { apart, cameraAt } from '../../../support/camera-networks';
import { between } from '../../../support/numbers';

const LEVEL = [
  [-3, -2, 0],
  [3, -3, 0],
  [2, 3, 0],
  [-2, 2.5, 0],
];
const SOLID = [
  [-3, -2, 0],
  [3, -3, -2],
  [2, 3, 0],
  [-2, 2.5, -1.5],
];
const camera = cameraAt('a', [-12, 3, -6], [0, 0, 0]);
const clicked = (worlds, by = camera) =>
  worlds.map((world) => ({ world, pixel: pixelOf(by, world) }));

test('finds a camera on any side from four points, in a plane or not', () => {
  fc.assert(
    fc.property(
      between(0, 6.28),
      between(4, 12),
      fc.constantFrom(LEVEL, SOLID),
      (angle, heightM, worlds) => {
        const centreM = [11 * Math.cos(angle), 11 * Math.sin(angle), -heightM];
        const real = cameraAt('a', centreM, [1, 0, 0]);
        const { camera: placed, errorsPx } = placeCamera(real, clicked(worlds, real));
        expect(apart(cameraCentre(placed), centreM)).toBeLessThan(1e-4);
        expect(Math.max(...errorsPx)).toBeLessThan(1e-3);
      },
    ),
    { numRuns: 20 },
  );
});

test("needs only the angle of view, and takes a national grid's coordinates", () => {
  const onGrid = ([x, y, z]) => [x + 5_200_000, y + 430_000, z];
  const points = clicked(LEVEL, { ...camera, distortion: [] }).map((point) => ({
    ...point,
    world: onGrid(point.world),
  }));
  const placed = placeCamera({ id: 'a', size: camera.size, viewRad: 1.4 }, points).camera;
  expect(apart(cameraCentre(placed), onGrid([-12, 3, -6]))).toBeLessThan(1e-3);
});

test('shows which click is wrong', () => {
  const points = clicked([...LEVEL, [0, 0, 0], [1, -1, -2], [-1, 4, -1]]);
  points[4].pixel.xPx += 12;
  const { camera: placed, errorsPx } = placeCamera(camera, points);
  expect(errorsPx.indexOf(Math.max(...errorsPx))).toBe(4);
  expect(placed.errorPx).toBeGreaterThan(2);
});

test.each([
  ['takes 4 points or more', clicked(LEVEL.slice(1))],
  ['Points 1 and 4 are the same', clicked([...LEVEL.slice(0, 3), LEVEL[0]])],
  ['surveyed points are on one line', clicked([0, 1, 2, 3].map((i) => [i, i, 0]))],
  [
    'clicks are on one line',
    clicked(LEVEL).map(({ world }, i) => ({ world, pixel: { xPx: 50 * i, yPx: 9 } })),
  ],
  ['Point 5 is outside', [...clicked(LEVEL), { world: [0, 0, 0], pixel: { xPx: 700, yPx: 9 } }]],
  ['more than one place', clicked(LEVEL.map((world) => world.map((value) => value / 30)))],
])('refuses a set that cannot place it: %s', (words, points) => {
  expect(() => placeCamera(camera, points)).toThrow(words);
});
