import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Dam } from '../../../electron/simulator/dam';
import { between } from '../../support/numbers';
import { fly } from '../../support/wall-dive';

test('a seed fixes the whole dive', () => {
  const summary = (seed) => JSON.stringify(fly(3, { seed }));
  expect(summary(7)).toBe(summary(7));
  expect(summary(7)).not.toBe(summary(8));
});

test.each([Infinity, 40])('the truth is where a ray meets the face, at radius %d', (radiusM) => {
  const dam = new Dam({ radiusM });
  fc.assert(
    fc.property(between(-25, 8), between(1, 20), between(-1, 1), (stationM, standOffM, yawRad) => {
      const square = dam.poseAt(stationM, standOffM);
      const pose = { ...square, headingRad: square.headingRad + yawRad };
      const { distanceM, angleRad } = dam.wallFrom(pose);
      expect([distanceM, angleRad]).toEqual([
        expect.closeTo(standOffM, 9),
        expect.closeTo(-yawRad, 9),
      ]);
      expect(dam.cast(pose, pose.headingRad + angleRad).rangeM).toBeCloseTo(distanceM, 2);
    }),
  );
});
