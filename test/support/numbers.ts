import fc from 'fast-check';

/** Spread evenly, where fast-check's own doubles crowd round zero. */
export const between = (least, most) => fc.nat(1e6).map((n) => least + ((most - least) * n) / 1e6);

/** The derivative of `f` by its argument's element `i`, by central differences. */
export function slope(f, x, i, step = 1e-6) {
  const at = (offset) => f(Float64Array.from(x, (value, k) => (k === i ? value + offset : value)));
  return (at(step) - at(-step)) / (2 * step);
}

export const rms = (values) => Math.hypot(...values) / Math.sqrt(values.length);
