import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Gaussian } from '../../../electron/trackers/estimation/gaussian';
import { ModeMixture } from '../../../electron/trackers/estimation/mode-mixture';
import { between } from '../../support/numbers';

test('scalar updates end at the least-squares line', () => {
  const points = fc.array(fc.tuple(between(-5, 5), between(-5, 5)), {
    minLength: 1,
    maxLength: 20,
  });
  fc.assert(
    fc.property(points, (data) => {
      const belief = new Gaussian([0, 0], [1, 1]);
      for (const [x, y] of data) {
        belief.correct({
          residual: y - belief.mean[0] - belief.mean[1] * x,
          gradient: [1, x],
          variance: 1,
        });
      }
      // The normal equations, with the prior as one more observation of each unknown.
      const sum = (term) => data.reduce((total, point) => total + term(...point), 0);
      const [a, b, d] = [1 + data.length, sum((x) => x), 1 + sum((x) => x * x)];
      const [u, v, det] = [sum((_, y) => y), sum((x, y) => x * y), a * d - b * b];
      expect(belief.mean[0]).toBeCloseTo((d * u - b * v) / det, 8);
      expect(belief.mean[1]).toBeCloseTo((a * v - b * u) / det, 8);
      expect(belief.sigma(0) ** 2).toBeCloseTo(d / det, 8);
    }),
  );
});

test('a doubtful measurement gives the mixture of taking it and leaving it', () => {
  fc.assert(
    fc.property(between(0, 1), between(-4, 4), (chance, residual) => {
      const [doubtful, taken, left, mixed] = [0, 1, 2, 3].map(() => new Gaussian([1, 2], [2, 0.5]));
      const observation = { residual, gradient: [1, -2], variance: 0.3 };
      doubtful.correct(observation, chance);
      taken.correct(observation);
      mixed.merge([taken, left], [chance, 1 - chance]);
      const close = (values) => Array.from(values, (value) => expect.closeTo(value, 9));
      expect([...doubtful.mean, ...doubtful.covariance]).toEqual(
        close([...mixed.mean, ...mixed.covariance]),
      );
    }),
  );
});

test("modes are weighed by Bayes' rule", () => {
  const modes = [
    { prior: 0.2, switchRatesHz: [0, 1], at: 0, likelihood: 3 },
    { prior: 0.8, switchRatesHz: [1, 0], at: 10, likelihood: 0.5 },
  ];
  const mixture = new ModeMixture(modes, () => new Gaussian([0], [1]));
  const likelihood = mixture.correct((belief, mode) => {
    belief.mean[0] = mode.at;
    return mode.likelihood;
  });
  expect(likelihood).toBeCloseTo(1);
  expect(mixture.combined().mean[0]).toBeCloseTo(4);
  expect(mixture.combined().sigma(0)).toBeCloseTo(Math.sqrt(1 + 0.6 * 16 + 0.4 * 36));
});
