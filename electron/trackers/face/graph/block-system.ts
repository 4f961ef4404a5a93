import { solverOf } from '../../../geometry/cholesky';
import { POSE_SIZE as N } from './pose';

interface Row {
  readonly own: Float64Array;
  readonly value: Float64Array;
  /** A block is held by both its nodes, and has the rows of the one with the lower id. */
  readonly shared: Map<number, Float64Array>;
}

/** An eliminated node: it is `value`, less each of these times another node. */
interface Elimination {
  readonly id: number;
  readonly value: Float64Array;
  readonly terms: readonly (readonly [id: number, gain: Float64Array])[];
}

/**
 * Sparse normal equations H x = b, in blocks of six unknowns a node. They are in the unknowns
 * themselves and not in steps, so what is left after eliminating a node stays true as the rest move.
 */
export class BlockSystem {
  readonly #rows = new Map<number, Row>();

  copy(): BlockSystem {
    const copy = new BlockSystem();
    for (const [id, { own, value, shared }] of this.#rows) {
      copy.#row(id).own.set(own);
      copy.#row(id).value.set(value);
      for (const [other, block] of shared) if (id < other) copy.#block(id, other).set(block);
    }
    return copy;
  }

  /** Adds equations over some nodes, whose unknowns follow each other in `matrix` and `values`. */
  add(ids: readonly number[], matrix: ArrayLike<number>, values: ArrayLike<number>): void {
    const size = N * ids.length;
    for (const [a, id] of ids.entries()) {
      const row = this.#row(id);
      for (let i = 0; i < N; i++) row.value[i] += values[N * a + i];
      for (const [b, other] of ids.entries()) {
        if (other < id) continue;
        const block = other === id ? row.own : this.#block(id, other);
        for (let i = 0; i < N; i++)
          for (let j = 0; j < N; j++) block[N * i + j] += matrix[(N * a + i) * size + N * b + j];
      }
    }
  }

  /** Takes a node out, and leaves with its neighbours all that it said of them. */
  eliminate(id: number): Elimination {
    const { own, value, shared } = this.#row(id);
    const solve = solverOf(own);
    solve(value);
    const others = [...shared].map(([other, block]) => {
      // Each row of these belongs to one of the other node's unknowns.
      const coupling = other < id ? block : transposed(block);
      const gain = coupling.slice();
      for (let i = 0; i < N; i++) solve(gain.subarray(N * i, N * i + N));
      return { other, coupling, gain };
    });
    for (const { other, coupling } of others) {
      const row = this.#row(other);
      row.shared.delete(id);
      subtractProducts(row.value, coupling, value);
      for (const { other: next, gain } of others) {
        if (next >= other)
          subtractProducts(next === other ? row.own : this.#block(other, next), coupling, gain);
      }
    }
    this.#rows.delete(id);
    return { id, value, terms: others.map(({ other, gain }) => [other, gain]) };
  }

  /** Uses the system up. It also gives the variances of one node. */
  solve(lastId: number): { values: Map<number, Float64Array>; variances: number[] } {
    const steps: Elimination[] = [];
    while (this.#rows.size > 1) steps.push(this.eliminate(this.#loneliest(lastId)));
    const solveLast = solverOf(this.#row(lastId).own);
    const variances = Array.from(
      { length: N },
      (_, i) => solveLast(new Float64Array(N).fill(1, i, i + 1))[i],
    );
    steps.push(this.eliminate(lastId));

    const values = new Map<number, Float64Array>();
    for (const { id, value, terms } of steps.reverse()) {
      for (const [other, gain] of terms)
        values.get(other)?.forEach((known, j) => {
          for (let i = 0; i < N; i++) value[i] -= gain[N * j + i] * known;
        });
      values.set(id, value);
    }
    return { values, variances };
  }

  /** Eliminating the node with the fewest neighbours keeps the rest sparse. */
  #loneliest(sparedId: number): number {
    let [best, fewest] = [sparedId, Infinity];
    for (const [id, { shared }] of this.#rows)
      if (shared.size < fewest && id !== sparedId) [best, fewest] = [id, shared.size];
    return best;
  }

  #row(id: number): Row {
    let row = this.#rows.get(id);
    if (!row) {
      row = { own: new Float64Array(N * N), value: new Float64Array(N), shared: new Map() };
      this.#rows.set(id, row);
    }
    return row;
  }

  #block(id: number, other: number): Float64Array {
    let block = this.#row(id).shared.get(other);
    if (!block) {
      block = new Float64Array(N * N);
      this.#row(id).shared.set(other, block);
      this.#row(other).shared.set(id, block);
    }
    return block;
  }
}

function transposed(block: Float64Array): Float64Array {
  return block.map((_, n) => block[N * (n % N) + Math.floor(n / N)]);
}

/** target -= A B', where B has six rows or one. */
function subtractProducts(target: Float64Array, a: Float64Array, b: Float64Array): void {
  for (let i = 0, at = 0; i < N * N; i += N) {
    for (let j = 0; j < b.length; j += N, at++) {
      let sum = 0;
      for (let k = 0; k < N; k++) sum += a[i + k] * b[j + k];
      target[at] -= sum;
    }
  }
}
