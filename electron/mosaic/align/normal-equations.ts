import { solverOf } from '../../geometry/cholesky';
import { addOuter, dot } from '../../geometry/matrix';

/** The unknowns of one picture. */
const N = 8;
const MAX_STEPS = 3000;
const TOLERANCE = 1e-10;

/** Least squares over many pictures, in which each equation involves one of them or two. */
export class NormalEquations {
  readonly #own: Float64Array[];
  readonly #shared: { a: number; b: number; block: Float64Array }[] = [];
  readonly #values: Float64Array;

  constructor(pictures: number) {
    this.#own = Array.from({ length: pictures }, () => new Float64Array(N * N));
    this.#values = new Float64Array(N * pictures);
  }

  /** row · step[a] = value. */
  add(a: number, row: readonly number[], value: number, weight: number): void {
    addOuter(this.#own[a], row, row, weight);
    for (let i = 0; i < N; i++) this.#values[N * a + i] += weight * value * row[i];
  }

  /** Returns the way to add equations rowA · step[a] + rowB · step[b] = value. */
  between(
    a: number,
    b: number,
  ): (rowA: number[], rowB: number[], value: number, weight: number) => void {
    const block = new Float64Array(N * N);
    this.#shared.push({ a, b, block });
    return (rowA, rowB, value, weight) => {
      this.add(a, rowA, value, weight);
      this.add(b, rowB, value, weight);
      addOuter(block, rowA, rowB, weight);
    };
  }

  /** By conjugate gradients, which need no more memory than the links do. */
  solve(): Float64Array[] {
    const solvers = this.#own.map(solverOf);
    const partOf = (all: Float64Array, a: number): Float64Array => all.subarray(N * a, N * a + N);
    const conditioned = (values: Float64Array): Float64Array => {
      const result = values.slice();
      for (const [a, solve] of solvers.entries()) solve(partOf(result, a));
      return result;
    };
    const [steps, rest] = [new Float64Array(this.#values.length), this.#values.slice()];
    const direction = conditioned(rest);
    let size = dot(rest, direction);
    const enough = TOLERANCE * size;
    for (let n = 0; n < MAX_STEPS && size > enough; n++) {
      const effect = this.#times(direction);
      const length = size / dot(direction, effect);
      for (let i = 0; i < steps.length; i++) {
        steps[i] += length * direction[i];
        rest[i] -= length * effect[i];
      }
      const [next, before] = [conditioned(rest), size];
      size = dot(rest, next);
      for (let i = 0; i < steps.length; i++)
        direction[i] = next[i] + (size / before) * direction[i];
    }
    return solvers.map((_, a) => partOf(steps, a));
  }

  #times(vector: Float64Array): Float64Array {
    const result = new Float64Array(vector.length);
    for (const [a, block] of this.#own.entries()) {
      for (let i = 0; i < N; i++) {
        for (let j = 0; j < N; j++) result[N * a + i] += block[N * i + j] * vector[N * a + j];
      }
    }
    for (const { a, b, block } of this.#shared) {
      for (let i = 0; i < N; i++) {
        for (let j = 0; j < N; j++) {
          result[N * a + i] += block[N * i + j] * vector[N * b + j];
          result[N * b + j] += block[N * i + j] * vector[N * a + i];
        }
      }
    }
    return result;
  }
}
