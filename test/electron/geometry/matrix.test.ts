import { expect, test } from 'vitest';
import { choleskyFactor, solverOf } from '../../../electron/geometry/cholesky';
import { addOuter, between, dot, inverse } from '../../../electron/geometry/matrix';

/** L Lᵀ, for the rows (2), (6, 1) and (-8, 5, 3). */
const MATRIX = [4, 12, -16, 12, 37, -43, -16, -43, 98];
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 9));

test('a matrix gives back the triangle that it was made from', () => {
  expect([...choleskyFactor(MATRIX)]).toEqual([2, 0, 0, 6, 1, 0, -8, 5, 3]);
});

test('a matrix that is not positive definite has no factor, unless its pivots are held up', () => {
  expect(choleskyFactor([1, 2, 2, 1])[3]).toBeNaN();
  expect([...choleskyFactor([1, 2, 2, 1], 0.25)]).toEqual([1, 0, 2, 0.5]);
});

test('one factoring solves for several right-hand sides', () => {
  const solve = solverOf(MATRIX);
  expect([...solve(Float64Array.of(-20, -43, 192))]).toEqual(near([1, 2, 3]));
  expect([...solve(Float64Array.of(12, 37, -43))]).toEqual(near([0, 1, 0]));
});

test('an inverse is the adjugate over the determinant', () => {
  expect(inverse([2, 1, 1, 3])).toEqual(near([0.6, -0.2, -0.2, 0.4]));
});

test('products take a matrix row by row', () => {
  expect(dot([1, 2, 3], MATRIX, 3)).toBe(-43);
  expect(between([1, 0, 1], MATRIX, [1, 2, 3])).toBe(172);
  const matrix = [1, 1, 1, 1, 1, 1];
  addOuter(matrix, [1, 2], [3, 4, 5], 2);
  expect(matrix).toEqual([7, 9, 11, 13, 17, 21]);
});
