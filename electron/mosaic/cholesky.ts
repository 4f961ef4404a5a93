/** Factors a small symmetric positive definite matrix, given by rows, for solving in place. */
export function solverOf(matrix: Float64Array): (values: Float64Array) => Float64Array {
  const n = Math.sqrt(matrix.length);
  const lower = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = matrix[i * n + j];
      for (let k = 0; k < j; k++) rest -= lower[i * n + k] * lower[j * n + k];
      lower[i * n + j] = i === j ? Math.sqrt(rest) : rest / lower[j * n + j];
    }
  }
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

/** Adds weight × a bᵀ to a matrix given by rows. */
export function addOuter(
  matrix: Float64Array,
  a: readonly number[],
  b: readonly number[],
  weight: number,
): void {
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) matrix[i * b.length + j] += weight * a[i] * b[j];
  }
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
