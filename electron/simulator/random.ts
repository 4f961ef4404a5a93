import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Seeded draws from the distributions that the simulator needs. */
export class Random {
  readonly #generator: ReturnType<typeof xoroshiro128plus>;

  constructor(seed: number) {
    this.#generator = xoroshiro128plus(seed);
    // The first draws of neighbouring seeds are alike.
    this.#generator.jump();
  }

  /** A generator of its own for one part, whose draws then leave the other parts' unchanged. */
  fork(): Random {
    return new Random(this.#generator.next());
  }

  uniform(least = 0, most = 1): number {
    return least + (most - least) * uniformFloat64(this.#generator);
  }

  chance(probability: number): boolean {
    return this.uniform() < probability;
  }

  /** With a mean of 1. */
  exponential(): number {
    return -Math.log(1 - this.uniform());
  }

  normal(sigma = 1): number {
    return sigma * Math.sqrt(2 * this.exponential()) * Math.cos(2 * Math.PI * this.uniform());
  }
}
