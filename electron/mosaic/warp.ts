/** To the right and downwards: in metres on a dam, and in pixels among stills. */
export type Xy = readonly [x: number, y: number];

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/**
 * From a picture's own plane to the mosaic's: `[a, b, x, c, d, y, g, h]` takes a point p to
 * (x, y) + [a b; c d] p / (1 + (g, h) p). It is a homography whose terms each mean one thing.
 */
export type Warp = readonly number[];

export const shiftTo = ([x, y]: Xy): Warp => [1, 0, x, 0, 1, y, 0, 0];

export function warped([a, b, x, c, d, y, g, h]: Warp, [u, v]: Xy): Xy {
  const depth = 1 + g * u + h * v;
  return [x + (a * u + b * v) / depth, y + (c * u + d * v) / depth];
}

export function unwarped([a, b, x0, c, d, y0, g, h]: Warp, [x, y]: Xy): Xy {
  const area = a * d - b * c;
  const [u, v] = [(d * (x - x0) - b * (y - y0)) / area, (a * (y - y0) - c * (x - x0)) / area];
  const depth = 1 - g * u - h * v;
  return [u / depth, v / depth];
}

export function boxAround(points: readonly Xy[]): Bounds {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  }
  return { left, top, right, bottom };
}

export const cornersOf = ({ left, top, right, bottom }: Bounds): Xy[] => [
  [left, top],
  [right, top],
  [left, bottom],
  [right, bottom],
];

/** The share of `a` that `b` covers. */
export function overlapOf(a: Bounds, b: Bounds): number {
  const width = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const height = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return width > 0 && height > 0 ? (width * height) / (a.right - a.left) / (a.bottom - a.top) : 0;
}
