import { expect, test } from 'vitest';
import { BedCamera } from '../../../electron/simulator/bed/bed-camera';
import { pipeAt } from '../../../electron/simulator/bed/pipe';

test('the pipe leaves the origin along x, and its heading is its slope', () => {
  expect(pipeAt(0)).toEqual({ yM: 0, headingRad: 0 });
  for (let xM = 1; xM < 40; xM += 3) {
    const slope = (pipeAt(xM + 1e-4).yM - pipeAt(xM - 1e-4).yM) / 2e-4;
    expect(pipeAt(xM).headingRad).toBeCloseTo(Math.atan(slope), 6);
  }
});

test('a picture depends on the seed and the view alone', () => {
  const [a, b, other] = [1, 1, 2].map((seed) => new BedCamera({ seed, width: 64, height: 36 }));
  const view = { xM: 5, yM: 0, headingRad: 0.3, altitudeM: 1.5, timeS: 2 };
  expect(a.render({ ...view, timeS: 3 })).not.toEqual(b.render(view));
  expect(a.render(view)).toEqual(b.render(view));
  expect(a.render(view)).not.toEqual(other.render(view));
});
