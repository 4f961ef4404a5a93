import { expect, test } from 'vitest';
import { evenlyLit } from '../../../electron/mosaic/lighting';

test('pale rock beside dark weed keeps its shades, and does not burn out', () => {
  const [width, height] = [32, 24];
  const levelAt = (x) => (x < 26 ? 35 : 120 + 15 * (x - 26));
  const rgb = Uint8Array.from({ length: 3 * width * height }, (_, i) =>
    levelAt(Math.floor(i / 3) % width),
  );
  const image = { width, height, rgb };
  const even = evenlyLit(image, image).rgb;
  const rock = Array.from({ length: 6 }, (_, i) => even[3 * (12 * width + 26 + i)]);
  expect(Math.max(...even)).toBeLessThan(250);
  expect(new Set(rock).size).toBeGreaterThan(3);
});
