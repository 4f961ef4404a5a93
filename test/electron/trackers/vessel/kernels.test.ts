import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../electron/simulator/random';
import { CorrelationFilter } from '../../../../electron/trackers/vessel/imaging/correlation';
import { Features } from '../../../../electron/trackers/vessel/imaging/features';
import { Resampler } from '../../../../electron/imaging/resampler';
import { Planes } from '../../../../electron/imaging/planes';
import { STAR_RADII, StarDetector } from '../../../../electron/trackers/vessel/paper/star';

const range = (count, from = 0) => Array.from({ length: count }, (_, i) => from + i);
const sum = (values) => values.reduce((a, b) => a + b, 0);
const mean = (values) => sum(values) / values.length;
const clamp = (value, most) => Math.max(0, Math.min(most, value));
const worst = (got, plain) => Math.max(...plain.map((value, i) => Math.abs(value - got[i])));
const grid = ({ width, height }, at) =>
  range(height).flatMap((y) => range(width).flatMap((x) => at(x, y)));

function noisy(width, height, seed) {
  const random = new Random(seed);
  const rgb = Uint8Array.from({ length: 3 * width * height }, () => random.uniform(0, 256));
  const picture = new Resampler({ width, height });
  picture.load({ width, height, rgb });
  const at = (x, y, c) => rgb[3 * (clamp(y, height - 1) * width + clamp(x, width - 1)) + c];
  const grey = (x, y) => (at(x, y, 0) + 2 * at(x, y, 1) + at(x, y, 2)) / 4;
  return { picture, at, grey };
}
const side = fc.integer({ min: 1, max: 37 });
const pictures = fc.tuple(side, side, fc.nat()).map((values) => noisy(...values));
const check = (...parts) => fc.assert(fc.property(...parts), { numRuns: 25 });

test('a patch is the mean of the area under each sample', () => {
  const place = fc.double({ min: -10, max: 30, noNaN: true });
  check(pictures, place, place, side, side, ({ picture, at }, x, y, width, height) => {
    const weights = (origin, step, index, limit) => {
      const span = Math.min(Math.max(step, 1), limit);
      const start = clamp(origin + (index + 0.5) * step - span / 2, limit - span);
      return range(limit).map(
        (n) => Math.max(0, Math.min(n + 1, start + span) - Math.max(n, start)) / span,
      );
    };
    const plain = grid({ width: 5, height: 5 }, (i, j) => {
      const across = weights(x, width / 5, i, picture.width);
      const down = weights(y, height / 5, j, picture.height);
      return [
        ...range(3).map((c) =>
          sum(down.map((v, n) => v && v * sum(across.map((u, m) => u * at(m, n, c))))),
        ),
        0,
      ];
    });
    expect(worst(picture.patch({ x, y, width, height }, 5), plain)).toBeLessThan(2);
  });
});

test('grey, threshold, erosion and dilation are as defined', () => {
  check(pictures, fc.nat(255), fc.boolean(), ({ picture, grey }, level, isDark) => {
    const planes = new Planes(picture);
    const plane = planes.grey(picture.overview);
    expect([...plane]).toEqual(grid(picture, (x, y) => Math.floor(grey(x, y))));
    const cut = (x, y) => (Math.floor(grey(x, y)) > level !== isDark ? 255 : 0);
    const about = (x, y) => range(9).map((n) => cut(x - 1 + (n % 3), y - 1 + Math.floor(n / 3)));
    const masked = () => planes.threshold(plane, level, isDark ? 'dark' : 'bright');
    expect([...masked().mask]).toEqual(grid(picture, cut));
    expect(masked().nextSet(level)).toBe(planes.mask.indexOf(255, level));
    expect([...masked().erode().mask]).toEqual(grid(picture, (x, y) => Math.min(...about(x, y))));
    expect([...masked().dilate().mask]).toEqual(grid(picture, (x, y) => Math.max(...about(x, y))));
  });
});

test('prominence is three passes of reconstruction from the edge, in each colour and its negative', () => {
  check(pictures, ({ picture, at }) => {
    const { width } = picture;
    const isEdge = grid(picture, (x, y) => !x || !y || x === width - 1 || y === picture.height - 1);
    const inner = range(isEdge.length).filter((n) => !isEdge[n]);
    const heights = range(6).map((lane) => {
      const values = grid(picture, (x, y) =>
        lane < 3 ? at(x, y, lane) : 255 - at(x, y, lane - 3),
      );
      const levels = values.map((value, n) => (isEdge[n] ? value : 0));
      for (const step of [1, -1, 1]) {
        for (const n of step > 0 ? inner : [...inner].reverse()) {
          levels[n] = Math.min(
            values[n],
            Math.max(levels[n], levels[n - step], levels[n - step * width]),
          );
        }
      }
      return values.map((value, n) => value - levels[n]);
    });
    const plain = isEdge.map((_, n) => Math.max(...heights.map((lane) => lane[n])));
    expect([...new Planes(picture).prominence(picture.overview)]).toEqual(plain);
  });
});

test('STAR responses equal sums over the two squares, pixel by pixel', () => {
  const { picture, at } = noisy(43, 39, 1);
  const star = (x, y, r) => {
    const reach = Math.floor(1.5 * r);
    return grid({ width: 2 * reach + 1, height: 2 * reach + 1 }, (i, j) => {
      const [dx, dy] = [Math.abs(i - reach), Math.abs(j - reach)];
      const times = Number(Math.max(dx, dy) <= r) + Number(dx + dy <= reach);
      return Array(times).fill(at(x + i - reach, y + j - reach, 0));
    });
  };
  const plain = grid(picture, (x, y) => {
    const room = Math.min(x, y, picture.width - 1 - x, picture.height - 1 - y);
    const responses = STAR_RADII.filter((r) => 3 * r <= room).map((r) => {
      const [inner, outer] = [star(x, y, r), star(x, y, 2 * r)];
      return mean(inner) - (sum(outer) - sum(inner)) / (outer.length - inner.length);
    });
    return Math.max(0, ...responses);
  });
  const plane = Uint8Array.from(grid(picture, (x, y) => at(x, y, 0)));
  expect(worst(new StarDetector(picture).respond(plane), plain)).toBeLessThan(1e-3);
});

test('features equal their plain form', () => {
  const { picture, at, grey } = noisy(10, 10, 2);
  const cells = range(16).map((cell) => {
    const pixels = range(4).map((n) => [
      1 + 2 * (cell % 4) + (n & 1),
      1 + 2 * (cell >> 2) + (n >> 1),
    ]);
    const edges = pixels.map(([x, y]) => [
      grey(x + 1, y) - grey(x - 1, y),
      grey(x, y + 1) - grey(x, y - 1),
    ]);
    const strength = sum(edges.map((edge) => Math.hypot(...edge)));
    const towards = (rad) =>
      sum(
        edges.map(
          ([dx, dy]) => Math.hypot(dx, dy) * Math.max(0, Math.cos(Math.atan2(dy, dx) - rad) - 0.5),
        ),
      );
    const [r, g, b] = range(3).map((c) => mean(pixels.map(([x, y]) => at(x, y, c))));
    return [
      ...range(8).map((k) => (2 * towards((k * Math.PI) / 4)) / (strength + 100)),
      ...[(r + 2 * g + b) / 1024, (r - g) / 128, (b - g) / 128, strength / (2 * strength + 200)],
    ];
  });
  const taper = (i) => Math.sin((Math.PI * (i + 0.5)) / 4) ** 2;
  const plain = cells.flatMap((cell, n) =>
    cell.map(
      (value, c) => (value - mean(cells.map((one) => one[c]))) * taper(n % 4) * taper(n >> 2),
    ),
  );
  const got = new Features(4, 2).of(picture, { x: 1, y: 1, width: 8, height: 8 });
  expect(worst(got, plain)).toBeLessThan(1e-5);
});

test('the correlation filter finds the shift that plain cyclic shifting made', () => {
  const random = new Random(3);
  const learned = Float32Array.from({ length: 32 * 32 * 12 }, () => random.normal());
  const filter = new CorrelationFilter(learned);
  const shift = fc.integer({ min: -15, max: 15 });
  check(shift, shift, (dx, dy) => {
    const moved = grid({ width: 32, height: 32 }, (x, y) =>
      range(12).map((c) => learned[12 * (32 * ((y - dy) & 31) + ((x - dx) & 31)) + c]),
    );
    const { x, y } = filter.shiftIn(Float32Array.from(moved));
    expect(worst([32 * x, 32 * y], [dx, dy])).toBeLessThan(0.01);
  });
});
