import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../electron/simulator/random';
import { createNodeDetector } from '../../../../electron/trackers/network';
import { colourTest, ORANGE } from '../../../../electron/trackers/network/node/colour';
import {
  BLOCK_PX,
  BlockMotion,
  CHANGE_LEVELS,
  FOLLOW_S,
} from '../../../../electron/trackers/network/node/motion';

const [width, height] = [100, 70];
const square = (left, top, side, colour = [240, 100, 20]) => ({ left, top, side, colour });

function frame(timeS, squares, light = 1) {
  const rgb = new Uint8Array(3 * width * height);
  for (let i = 0; i < width * height; i++) {
    const [x, y] = [i % width, Math.floor(i / width)];
    const on = squares.find(
      ({ left, top, side }) => x >= left && x < left + side && y >= top && y < top + side,
    );
    rgb.set(
      (on?.colour ?? [40, 90, 100]).map((value) => light * value),
      3 * i,
    );
  }
  return { width, height, rgb, index: 0, timeS };
}

function after(first, options) {
  const detector = createNodeDetector(options);
  detector.step(frame(0, first));
  return detector;
}

test('the motion kernel counts as a plain version does, at a size that is not whole blocks', () => {
  const random = new Random(1);
  const motion = new BlockMotion(width, height);
  const reference = new Array(3 * width * height).fill(0);
  for (let timeS = 0; timeS < 4; timeS++) {
    const rgb = Uint8Array.from(reference, () => random.uniform(0, 256));
    const counts = new Array(7 * 5).fill(0);
    const rate = Math.round(32767 * (timeS === 0 ? 1 : 1 - Math.exp(-1 / FOLLOW_S)));
    rgb.forEach((value, i) => {
      const [x, y] = [Math.floor(i / 3) % width, Math.floor(i / 3 / width)];
      const difference = 128 * value - reference[i];
      if (timeS > 0 && Math.abs(difference) > 128 * CHANGE_LEVELS) {
        counts[7 * Math.floor(y / BLOCK_PX) + Math.floor(x / BLOCK_PX)] += 1;
      }
      reference[i] += Math.round((difference * rate) / 32768);
    });
    expect([...motion.changes({ rgb, timeS })]).toEqual(counts);
  }
});

test('the colour test agrees with the textbook formulae for HSI', () => {
  const isOrange = colourTest(ORANGE);
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 3, maxLength: 3 }), (rgb) => {
      const [r, g, b] = rgb;
      const angle = Math.acos((r - (g + b) / 2) / Math.sqrt((r - g) ** 2 + (r - b) * (g - b)));
      expect(isOrange(rgb, 0)).toBe(
        Math.abs((b > g ? -angle : angle) - ORANGE.hueRad) <= ORANGE.hueSpreadRad &&
          1 - (3 * Math.min(r, g, b)) / (r + g + b) >= ORANGE.leastSaturation &&
          (r + g + b) / 765 >= ORANGE.leastIntensity,
      );
    }),
    { numRuns: 1000 },
  );
});

test('finds what is both moving and orange, joined across corners and blocks', () => {
  const lifeRing = square(70, 10, 15);
  const boat = square(50, 45, 20, [230, 230, 230]);
  const marker = after([lifeRing]).step(
    frame(1, [lifeRing, boat, square(12, 12, 4), square(16, 16, 4)]),
  );
  expect(marker).toEqual({ timeS: 1, xPx: 15.5, yPx: 15.5, widthPx: 8, heightPx: 8 });
});

test('takes another colour', () => {
  const detector = after([], { colour: { ...ORANGE, hueRad: Math.PI / 3 } });
  expect(detector.step(frame(1, [square(10, 10, 9), square(50, 30, 5, [230, 230, 20])])).xPx).toBe(
    52,
  );
});

test('takes no slow change of light for motion, and keeps a buoy that has come to rest', () => {
  const lifeRing = square(70, 10, 15);
  const [empty, moored] = [after([lifeRing]), after([lifeRing])];
  for (let timeS = 1; timeS <= 60; timeS++) {
    const light = 1 - timeS / 100;
    expect(empty.step(frame(timeS, [lifeRing], light))).toBeUndefined();
    expect(moored.step(frame(timeS, [lifeRing, square(20, 30, 5)], light)).xPx).toBe(22);
  }
});

test('gives nothing for a marker that the edge cuts, or for a speck', () => {
  expect(after([]).step(frame(1, [square(-3, 20, 8)]))).toBeUndefined();
  expect(after([]).step(frame(1, [square(30, 20, 1)]))).toBeUndefined();
});
