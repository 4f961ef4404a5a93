import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cameraCentre, cornerRays, pixelOf } from '../../../electron/geometry/placed-camera';
import { distort, undistort } from '../../../electron/geometry/lens';
import { plus, rotationMatrix, rotationVector } from '../../../electron/geometry/space';
import { apart, cameraAt } from '../../support/camera-networks';
import { between } from '../../support/numbers';

const wide = {
  size: { widthPx: 1920, heightPx: 1080 },
  intrinsics: { fxPx: 870, fyPx: 890, cxPx: 970, cyPx: 530 },
  distortion: [-0.26, 0.075, -0.001, 0.002, -0.009],
  pose: { rotationRad: [0.3, -0.2, 1.1], translationM: [1, -2, 8] },
};

test("projects as OpenCV's projectPoints does", () => {
  const { xPx, yPx } = pixelOf(wide, [4, -3, 1]);
  expect(apart([xPx, yPx], [1421.7563169, 511.0858326])).toBeLessThan(1e-6);
});

test('shows nothing behind the camera, or beyond the fold of its lens', () => {
  const upright = { ...wide, pose: { rotationRad: [0, 0, 0], translationM: [0, 0, 0] } };
  expect(pixelOf(upright, [0, 0, -1])).toBeUndefined();
  expect(pixelOf(upright, [2.6, 0, 1])).toBeUndefined();
});

test('undoes a wide lens', () => {
  fc.assert(
    fc.property(between(-1.4, 1.4), between(-0.8, 0.8), (x, y) => {
      const found = undistort(wide, distort(wide, { x, y }));
      expect(apart([found.x, found.y], [x, y])).toBeLessThan(1e-6);
    }),
  );
});

test('a rotation survives being a matrix, at half a turn too', () => {
  const any = fc.tuple(between(-3, 3), between(-3, 3), between(-3, 3));
  fc.assert(
    fc.property(fc.oneof(any, fc.constantFrom([0, 0, 0], [0, Math.PI, 0])), (rotationRad) => {
      const R = rotationMatrix(rotationRad);
      expect(apart(rotationMatrix(rotationVector(R)).flat(), R.flat())).toBeLessThan(1e-9);
    }),
  );
});

test("the corner rays leave the centre through the picture's corners", () => {
  const camera = cameraAt('a', [3, 4, -5], [0, 0, 0]);
  expect(apart(cameraCentre(camera), [3, 4, -5])).toBeLessThan(1e-9);
  const shown = cornerRays(camera).flatMap((ray) =>
    Object.values(pixelOf(camera, plus([3, 4, -5], ray, 7))),
  );
  expect(apart(shown, [-0.5, -0.5, 639.5, -0.5, 639.5, 479.5, -0.5, 479.5])).toBeLessThan(1e-4);
  // This calibration folds before it reaches its corners, and must still give a frustum.
  expect(cornerRays(wide).flat().every(Number.isFinite)).toBe(true);
});
