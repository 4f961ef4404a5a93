import type { Matrix3, Vector3 } from './space';

/** A small symmetric matrix, row by row. The camera network inverts several a detection. */
export type Symmetric = number[];

export function diagonal(values: readonly number[]): Symmetric {
  const n = values.length;
  const matrix = new Array<number>(n * n).fill(0);
  values.forEach((value, i) => (matrix[i * n + i] = value));
  return matrix;
}

/** Of vectors of any length. With `from`, `b` is the row of a matrix that starts there. */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>, from = 0): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[from + i];
  return total;
}

/** Adds weight × a bᵀ to a matrix given by rows. */
export function addOuter(
  matrix: Float64Array | number[],
  a: readonly number[],
  b: readonly number[],
  weight: number,
): void {
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) matrix[i * b.length + j] += weight * a[i] * b[j];
  }
}

/** Adds weight × a aᵀ. */
export function addSquare(matrix: Symmetric, a: readonly number[], weight: number): void {
  addOuter(matrix, a, a, weight);
}

/** A + by × B, for vectors too. */
export function sum(A: readonly number[], B: readonly number[], by = 1): number[] {
  return A.map((value, i) => value + by * B[i]);
}

export function times(matrix: Symmetric, a: readonly number[]): number[] {
  return a.map((_, i) => dot(a, matrix, i * a.length));
}

/** aᵀ M b. */
export function between(a: readonly number[], matrix: Symmetric, b: readonly number[]): number {
  return dot(a, times(matrix, b));
}

/** By Gauss-Jordan elimination, which needs no pivoting on a positive definite matrix. */
export function inverse(matrix: Symmetric): Symmetric {
  const n = Math.sqrt(matrix.length) | 0;
  const M = matrix.slice();
  for (let k = 0; k < n; k++) {
    const scale = 1 / M[k * n + k];
    M[k * n + k] = 1;
    for (let j = 0; j < n; j++) M[k * n + j] *= scale;
    for (let i = 0; i < n; i++) {
      if (i === k) continue;
      const factor = M[i * n + k];
      M[i * n + k] = 0;
      for (let j = 0; j < n; j++) M[i * n + j] -= factor * M[k * n + j];
    }
  }
  // Rounding leaves the two halves a little apart, and a filter would feed on the difference.
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) M[i * n + j] = M[j * n + i] = (M[i * n + j] + M[j * n + i]) / 2;
  }
  return M;
}

export function determinant3([a, b, c, , e, f, , , i]: Symmetric): number {
  return a * (e * i - f * f) - b * (b * i - f * c) + c * (b * f - e * c);
}

export const trace3 = (M: Symmetric): number => M[0] + M[4] + M[8];
export const vectorAt = (a: readonly number[], i = 0): Vector3 => [a[i], a[i + 1], a[i + 2]];
export const rowsOf3 = (M: Symmetric): Matrix3 => [vectorAt(M), vectorAt(M, 3), vectorAt(M, 6)];
