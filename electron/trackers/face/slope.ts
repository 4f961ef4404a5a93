/** How one picture's point moves with another's: dx/dx, dx/dy, dy/dx, dy/dy. */
export type Slope = readonly [number, number, number, number];

/** How surely a point is known: the inverse of its covariance, as xx, xy and yy. */
export type Sureness = readonly [number, number, number];

export function invert(s: Slope): Slope {
  const area = s[0] * s[3] - s[1] * s[2];
  return [s[3] / area, -s[1] / area, -s[2] / area, s[0] / area];
}

/** The second, and then the first. */
export function chain(s: Slope, t: Slope): Slope {
  return [
    s[0] * t[0] + s[1] * t[2],
    s[0] * t[1] + s[1] * t[3],
    s[2] * t[0] + s[3] * t[2],
    s[2] * t[1] + s[3] * t[3],
  ];
}

/** How sure the point is that moves a sure one by this slope. */
export function surenessBehind(w: Sureness, s: Slope): Sureness {
  const ws = chain([w[0], w[1], w[1], w[2]], s);
  return [s[0] * ws[0] + s[2] * ws[2], s[0] * ws[1] + s[2] * ws[3], s[1] * ws[1] + s[3] * ws[3]];
}
