import type { Pixel } from '../../../contract/pipeline';
import { mean } from '../../estimation/statistics';

/** Q: the x of six control points, then their y. The first three are the left boundary's. */
export type Spline = readonly number[];
export type Span = 0 | 1;

/** Q = W X + Q0, as in (10). W is held as its columns. */
export interface ShapeSpace {
  readonly Q0: Spline;
  readonly W: readonly Spline[];
}

/** The integral of B B' over one span, times 30. */
const SPAN_METRIC = [
  [6, 3, 1],
  [3, 4, 3],
  [1, 3, 6],
];
const POWER_ITERATIONS = 200;

function weighted(Q: Spline, span: Span, basis: readonly number[]): Pixel {
  const sum = (first: number): number => basis.reduce((total, b, i) => total + b * Q[first + i], 0);
  return { x: sum(3 * span), y: sum(6 + 3 * span) };
}

/** (7) and (8), for s from 0 to 1 along one span. */
export function pointOn(Q: Spline, span: Span, s: number): Pixel {
  return weighted(Q, span, [(1 - s) ** 2, 2 * s * (1 - s), s * s]);
}

/** From the derivative (17), pointing right on a boundary that runs down. */
export function normalOn(Q: Spline, span: Span, s: number): Pixel {
  const { x, y } = weighted(Q, span, [2 * s - 2, 2 - 4 * s, 2 * s]);
  return { x: y / Math.hypot(x, y), y: -x / Math.hypot(x, y) };
}

/** a' H b, with the metric H of (13): the mean over the curves of the product of their points. */
export function innerProduct(a: Spline, b: Spline): number {
  const products = a.map((value, i) =>
    SPAN_METRIC[i % 3].reduce((sum, h, j) => sum + value * h * b[i - (i % 3) + j], 0),
  );
  return products.reduce((sum, product) => sum + product) / 60;
}

export function splineOf({ Q0, W }: ShapeSpace, X: ArrayLike<number>): Spline {
  return Q0.map((q, i) => W.reduce((sum, column, k) => sum + column[i] * X[k], q));
}

/** X is d1, d2, A11 - 1, A22 - 1, A21 and A12. */
export function affineSpace(Q0: Spline): ShapeSpace {
  const [x, y] = [Q0.slice(0, 6), Q0.slice(6)];
  const [ones, zeros] = [x.map(() => 1), x.map(() => 0)];
  const halves = [
    [ones, zeros],
    [zeros, ones],
    [x, zeros],
    [zeros, y],
    [zeros, x],
    [y, zeros],
  ];
  return { Q0, W: halves.map((half) => half.flat()) };
}

/**
 * L2 PCA, (11) to (16): the leading eigenvectors of P H, by power iteration. They are orthonormal
 * under H, so a unit of each moves the curve by one pixel RMS. `sigmas` is the poses' spread in each.
 */
export function reduce(
  space: ShapeSpace,
  poses: readonly number[][],
  size: number,
): ShapeSpace & { readonly sigmas: number[] } {
  const Q0 = splineOf(
    space,
    space.W.map((_, k) => mean(poses.map((X) => X[k]))),
  );
  let rest = poses.map((X) => splineOf(space, X).map((q, i) => q - Q0[i]));
  const W: Spline[] = [];
  const sigmas: number[] = [];
  while (W.length < size) {
    let v = rest.reduce((a, b) => (innerProduct(b, b) > innerProduct(a, a) ? b : a));
    let eigenvalue = 0;
    for (let n = 0; n < POWER_ITERATIONS; n++) {
      const shares = rest.map((d) => innerProduct(d, v) / rest.length);
      const next = splineOf({ Q0: Q0.map(() => 0), W: rest }, shares);
      eigenvalue = Math.sqrt(innerProduct(next, next));
      v = next.map((value) => value / eigenvalue);
    }
    W.push(v);
    sigmas.push(Math.sqrt(eigenvalue));
    rest = rest.map((d) => d.map((value, i) => value - innerProduct(d, v) * v[i]));
  }
  return { Q0, W, sigmas };
}
