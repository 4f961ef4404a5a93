import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPipelineTracker } from '../../../../electron/trackers/pipeline';
import { bresenham } from '../../../../electron/trackers/pipeline/paper/boundaries';
import {
  affineSpace,
  innerProduct,
  pointOn,
  reduce,
} from '../../../../electron/trackers/pipeline/paper/shape-space';
import { pipe, scene } from './scene';

const TEMPLATE = [-10, -15, -20, 10, 15, 20, -100, 0, 100, -100, 0, 100];

test("Bresenham's pixels are within half a pixel of the line, one a step", () => {
  const end = fc.integer({ min: -60, max: 60 });
  const property = fc.property(end, end, (x, y) => {
    const plotted = [];
    bresenham({ x: 0, y: 0 }, { x, y }, (i, j) => plotted.push([i, j]));
    const steps = Math.max(Math.abs(x), Math.abs(y));
    expect(plotted).toHaveLength(steps + 1);
    expect(plotted.filter(([i, j]) => Math.abs(i * y - j * x) > steps / 2)).toEqual([]);
  });
  fc.assert(property, { seed: 1 });
});

test('the metric is the mean square along the curves', () => {
  const points = [0, 1].flatMap((span) =>
    Array.from({ length: 500 }, (_, i) => pointOn(TEMPLATE, span, (i + 0.5) / 500)),
  );
  const meanSquare = points.reduce((sum, { x, y }) => sum + x * x + y * y, 0) / 1000;
  expect(innerProduct(TEMPLATE, TEMPLATE)).toBeCloseTo(meanSquare, 1);
});

test('PCA finds the ways in which poses vary, greatest first', () => {
  const poses = [-1, 1].flatMap((a) => [-1, 1].map((b) => [5 + 3 * a, 7 * b, 0, 0, 0, 0]));
  const { Q0, W, sigmas } = reduce(affineSpace(TEMPLATE), poses, 2);
  const figures = [...sigmas, Q0[0], W[0][0], Math.abs(W[0][6]), Math.abs(W[1][0])];
  expect(figures).toEqual([7, 3, -5, 0, 1, 1].map((value) => expect.closeTo(value, 4)));
});

test('the paper follows a swaying pipe, coasts when it vanishes, and then gives up', () => {
  const tracker = createPipelineTracker({ method: 'paper' });
  for (let index = 0; index < 20; index++) {
    const [offsetPx, angleRad] = [10 - 2 * index, 0.01 * index];
    const estimate = tracker.step(scene(pipe(offsetPx, angleRad, 32, [10, 80, 70]), { index }));
    expect(Math.abs(estimate.offsetPx - offsetPx)).toBeLessThan(3);
    expect(Math.abs(estimate.angleRad - angleRad)).toBeLessThan(0.05);
  }
  const bare = { ...scene(() => false), rgb: new Uint8Array(3 * 370 * 200).fill(120) };
  const statuses = Array.from({ length: 14 }, () => tracker.step(bare).status);
  expect([...new Set(statuses)]).toEqual(['coasting', 'lost']);
});
