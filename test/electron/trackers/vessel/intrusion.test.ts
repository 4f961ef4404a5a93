import fc from 'fast-check';
import { expect, test } from 'vitest';
import { intrusion } from '../../../../electron/trackers/vessel/intrusion';

const PICTURE = { width: 1000, height: 500 };
const polygon = (...corners) => corners.map(([x, y]) => ({ x: x / 1000, y: y / 500 }));
const SQUARE = polygon([400, 300], [600, 300], [600, 450], [400, 450]);
const vessel = (x, waterline, width, [vx, vy] = [0, 0]) => ({
  box: { x, y: waterline - 100, width, height: 100 },
  velocity: { x: vx, y: vy },
});
const soon = (inS) => ({ isInside: false, inS: expect.closeTo(inS) });
const INSIDE = { isInside: true, inS: 0 };

test.each([
  ['afloat in the zone', vessel(450, 350, 50), INSIDE],
  ['with only its bow in', vessel(360, 350, 50), INSIDE],
  ['longer than the zone', vessel(300, 350, 400), INSIDE],
  ['with only its mast before the zone', vessel(450, 480, 50), undefined],
  ['coming down on it', vessel(450, 250, 50, [0, 10]), soon(5)],
  ['coming from the side', vessel(250, 350, 50, [20, 0]), soon(5)],
  ['coming, and wider than it', vessel(300, 280, 400, [0, 10]), soon(2)],
  ['too far off', vessel(450, 150, 50, [0, 10]), undefined],
  ['going away', vessel(450, 250, 50, [0, -10]), undefined],
  ['passing by', vessel(250, 250, 50, [50, 0]), undefined],
])('a vessel %s', (_, one, expected) => {
  expect(intrusion(one, SQUARE, PICTURE, 10)).toEqual(expected);
});

test('a zone that is still being drawn guards nothing', () => {
  expect(intrusion(vessel(450, 250, 50, [0, 10]), SQUARE.slice(0, 2), PICTURE, 10)).toBeUndefined();
});

test('sailing on enters a concave zone just when it was foretold', () => {
  const bay = polygon([300, 200], [500, 380], [700, 210], [650, 450], [350, 440]);
  const between = (min, max) => fc.integer({ min, max }).map((n) => n + 0.37);
  const speed = between(-40, 40);
  fc.assert(
    fc.property(between(200, 700), between(100, 490), speed, speed, (x, y, vx, vy) => {
      const after = (s) =>
        intrusion(vessel(x + vx * s, y + vy * s, 40, [vx, vy]), bay, PICTURE, 20);
      const inS = after(0)?.inS ?? Infinity;
      for (let s = 0; s < Math.min(inS - 1e-6, 20); s += 0.25)
        expect(after(s)?.isInside).not.toBe(true);
      if (inS > 0 && inS <= 20) expect(after(inS + 1e-6)).toEqual(INSIDE);
    }),
  );
});
