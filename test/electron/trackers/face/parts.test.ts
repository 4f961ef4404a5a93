import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solverOf } from '../../../../electron/geometry/cholesky';
import { BlockSystem } from '../../../../electron/trackers/face/graph/block-system';
import { Patches } from '../../../../electron/trackers/face/imaging/patches';
import { summitOf } from '../../../../electron/trackers/face/matching/peaks';
import { between } from '../../../support/numbers';

test('sparse blocks solve as the whole matrix does, even after one is eliminated', () => {
  const NODES = 5;
  const node = fc.nat(NODES - 1);
  const equation = fc.tuple(
    fc.uniqueArray(node, { minLength: 2, maxLength: 2 }),
    fc.array(between(-1, 1), { minLength: 13, maxLength: 13 }),
  );
  fc.assert(
    fc.property(fc.array(equation, { maxLength: 20 }), (equations) => {
      const size = 6 * NODES;
      const [matrix, values] = [new Float64Array(size * size), new Float64Array(size)];
      const system = new BlockSystem();
      const identity = Array.from({ length: 36 }, (_, n) => +(n % 7 === 0));
      for (let id = 0; id < NODES; id++) system.add([id], identity, Array(6).fill(0));
      for (let i = 0; i < size; i++) matrix[i * (size + 1)] = 1;
      for (const [ids, [value, ...row]] of equations) {
        const squares = row.flatMap((a) => row.map((b) => a * b));
        system.add(
          ids,
          squares,
          row.map((a) => a * value),
        );
        const at = (i) => 6 * ids[Math.floor(i / 6)] + (i % 6);
        squares.forEach((term, n) => (matrix[size * at(Math.floor(n / 12)) + at(n % 12)] += term));
        row.forEach((a, i) => (values[at(i)] += a * value));
      }
      const whole = solverOf(matrix)(values);
      system.eliminate(0);
      const solved = system.copy().solve(2).values;
      const sparse = [1, 2, 3, 4].flatMap((id) => [...solved.get(id)]);
      expect(Math.max(...sparse.map((value, i) => Math.abs(value - whole[6 + i])))).toBeLessThan(
        1e-9,
      );
    }),
    { numRuns: 30 },
  );
});

test('a patch is found to a tenth of a pixel, however it is shifted, turned and scaled', () => {
  const size = { width: 61, height: 47 };
  const waves = (x, y) =>
    40 * (Math.sin(0.7 * x + 0.2 * y) + Math.sin(0.6 * y - 0.3 * x + 1) + Math.sin(0.45 * (x + y)));
  const planeOf = (valueAt) =>
    Int8Array.from({ length: size.width * size.height }, (_, n) =>
      Math.round(valueAt(n % size.width, Math.floor(n / size.width))),
    );
  const patches = new Patches(size);
  const shift = between(-2, 2);
  fc.assert(
    fc.property(shift, shift, between(-0.4, 0.4), between(0.85, 1.2), (dx, dy, turn, scale) => {
      const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
      const moved = planeOf((x, y) => {
        const [u, v] = [(x - 31.3 - dx) / scale, (y - 22.8 - dy) / scale];
        return waves(29 + cos * u + sin * v, 24 - sin * u + cos * v);
      });
      patches.load(planeOf(waves), moved);
      const scores = patches.blank(3);
      const slope = [cos, -sin, sin, cos].map((term) => scale * term);
      patches.score(scores, { xPx: 29, yPx: 24 }, { xPx: 31.3, yPx: 22.8 }, slope);
      const { xPx, yPx } = summitOf(scores);
      expect(Math.hypot(xPx - dx, yPx - dy)).toBeLessThan(0.1);
    }),
  );
});
