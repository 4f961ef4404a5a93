import { normalDensity } from '../estimation/gaussian';

/** One Gaussian of a mixture, with independent features. */
export interface Component {
  readonly weight: number;
  readonly mean: readonly number[];
  readonly sigma: readonly number[];
}
export type Sample = readonly number[];

const ROUNDS = 25;
/** Keeps a sample far from every component from deciding the matter alone. */
const LEAST_DENSITY = 1e-12;

function densities(mixture: readonly Component[], sample: Sample): number[] {
  return mixture.map(({ weight, mean, sigma }) =>
    sample.reduce(
      (product, value, i) => product * normalDensity(value - mean[i], sigma[i] ** 2),
      weight,
    ),
  );
}

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export function logLikelihood(mixture: readonly Component[], samples: readonly Sample[]): number {
  return sum(samples.map((sample) => Math.log(sum(densities(mixture, sample)) + LEAST_DENSITY)));
}

/** Expectation-maximisation, from equal slices of the samples in order of their first feature. */
export function fitMixture(
  samples: readonly Sample[],
  count: number,
  leastSigma: Sample,
): Component[] {
  const sorted = [...samples].sort((a, b) => a[0] - b[0]);
  const maximise = (shares: number[][]): Component[] =>
    shares[0].flatMap((_, k) => {
      const total = sum(shares.map((share) => share[k]));
      if (total < 1) return [];
      const average = (of: (sample: Sample) => number): number =>
        sum(sorted.map((sample, n) => shares[n][k] * of(sample))) / total;
      const mean = leastSigma.map((_, i) => average((sample) => sample[i]));
      const sigma = leastSigma.map((least, i) =>
        Math.max(least, Math.sqrt(average((sample) => (sample[i] - mean[i]) ** 2))),
      );
      return [{ weight: total / sorted.length, mean, sigma }];
    });

  const sliceOf = (n: number): number => Math.floor((n * count) / sorted.length);
  let mixture = maximise(
    sorted.map((_, n) => Array.from({ length: count }, (_, k) => Number(k === sliceOf(n)))),
  );
  for (let round = 0; round < ROUNDS; round++) {
    const parts = sorted.map((sample) => densities(mixture, sample));
    mixture = maximise(parts.map((part) => part.map((one) => one / (sum(part) + LEAST_DENSITY))));
  }
  return mixture;
}
