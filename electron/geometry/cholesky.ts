/**
 * The lower triangle L of a small symmetric positive definite matrix, such that L Lᵀ is the matrix.
 * Both are row by row. Any other matrix gives NaN, unless its pivots are held up to a least value.
 */
export function choleskyFactor(matrix: ArrayLike<number>, leastPivot = -Infinity): Float64Array {
  const n = Math.sqrt(matrix.length);
  const lower = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = matrix[i * n + j];
      for (let k = 0; k < j; k++) rest -= lower[i * n + k] * lower[j * n + k];
      lower[i * n + j] = i === j ? Math.sqrt(Math.max(leastPivot, rest)) : rest / lower[j * n + j];
    }
  }
  return lower;
}

/** Factors a matrix once. The result then solves for any right-hand side, in place. */
export function solverOf(matrix: ArrayLike<number>): (values: Float64Array) => Float64Array {
  const n = Math.sqrt(matrix.length);
  const lower = choleskyFactor(matrix);
  return (values) => {
    for (let i = 0; i < n; i++) {
      for (let k = 0; k < i; k++) values[i] -= lower[i * n + k] * values[k];
      values[i] /= lower[i * n + i];
    }
    for (let i = n - 1; i >= 0; i--) {
      for (let k = i + 1; k < n; k++) values[i] -= lower[k * n + i] * values[k];
      values[i] /= lower[i * n + i];
    }
    return values;
  };
}
