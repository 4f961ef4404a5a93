import type { Normalised } from '../../../geometry/lens';
import type { Slope } from '../slope';

/** How a plane's picture in one camera maps to another's, by normalised points. It ends in 1. */
export type Homography = readonly number[];

export const UNMOVED: Homography = [1, 0, 0, 0, 1, 0, 0, 0, 1];

export function normalised(h: readonly number[]): Homography {
  return h.map((term) => term / h[8]);
}

/** The second, and then the first. */
export function composed(g: Homography, h: Homography): Homography {
  return normalised(
    g.map((_, n) => {
      const [row, column] = [n - (n % 3), n % 3];
      return g[row] * h[column] + g[row + 1] * h[column + 3] + g[row + 2] * h[column + 6];
    }),
  );
}

/** It is not positive for a point that is behind the second camera. */
export function depthOf(h: Homography, { x, y }: Normalised): number {
  return h[6] * x + h[7] * y + h[8];
}

export function mapped(h: Homography, point: Normalised): Normalised {
  const { x, y } = point;
  const z = depthOf(h, point);
  return { x: (h[0] * x + h[1] * y + h[2]) / z, y: (h[3] * x + h[4] * y + h[5]) / z };
}

export function slopeAt(h: Homography, point: Normalised): Slope {
  const [{ x, y }, z] = [mapped(h, point), depthOf(h, point)];
  return [
    (h[0] - x * h[6]) / z,
    (h[1] - x * h[7]) / z,
    (h[3] - y * h[6]) / z,
    (h[4] - y * h[7]) / z,
  ];
}

/** What it does to the middle of the picture: in focal lengths, as a logarithm, and in radians. */
export function motionOf(h: Homography): Normalised & { growth: number; turnRad: number } {
  const [a, b, c, d] = slopeAt(h, { x: 0, y: 0 });
  const growth = Math.log(Math.abs(a * d - b * c)) / 2;
  return { x: h[2], y: h[5], growth, turnRad: Math.atan2(c - b, a + d) };
}
