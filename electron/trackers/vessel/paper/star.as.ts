// Three integral images, each the sum of the rows' running totals along one direction: down, down
// and right, and down and left. Each has a row of zeros above it and a column on either side.

export function integrate(
  plane: usize,
  width: i32,
  height: i32,
  upright: usize,
  right: usize,
  left: usize,
): void {
  const stride = 4 * (width + 3);
  for (let y = 0; y < height; y++) {
    let total = 0;
    for (let x = 0, at = (y + 1) * stride + 4; x <= width; x++, at += 4) {
      store<i32>(upright + at, total + load<i32>(upright + at - stride));
      store<i32>(right + at, total + load<i32>(right + at - stride - 4));
      store<i32>(left + at, total + load<i32>(left + at - stride + 4));
      total += load<u8>(plane + y * width + x);
    }
  }
}

function run(table: usize, stride: i32, toX: i32, toY: i32, fromX: i32, fromY: i32): v128 {
  return i32x4.sub(
    v128.load(table + toY * stride + 4 * toX),
    v128.load(table + fromY * stride + 4 * fromX),
  );
}

/** Half the diagonal of the tilted square that matches an upright one. */
function reach(radius: i32): i32 {
  return radius + radius / 2;
}

function starArea(r: i32): i32 {
  return (2 * r + 1) * (2 * r + 1) + 2 * reach(r) * (reach(r) + 1) + 1;
}

/** The sums of an upright and a tilted square, about four pixels in a row. */
function starSum(upright: usize, right: usize, left: usize, stride: i32, r: i32): v128 {
  const t = reach(r);
  const square = i32x4.sub(
    run(upright, stride, r + 1, r, r + 1, -r - 1),
    run(upright, stride, -r, r, -r, -r - 1),
  );
  const upper = i32x4.sub(
    run(right, stride, t + 1, 0, 0, -t - 1),
    run(left, stride, -t, 0, 1, -t - 1),
  );
  const lower = i32x4.sub(run(left, stride, 1, t, t + 1, 0), run(right, stride, 0, t, -t, 0));
  return i32x4.add(square, i32x4.add(upper, lower));
}

/** The mean of a star less that of its surround, kept with its radius wherever it is the best yet. */
export function respond(
  upright: usize,
  right: usize,
  left: usize,
  width: i32,
  height: i32,
  radius: i32,
  best: usize,
  radii: usize,
): void {
  const stride = 4 * (width + 3);
  const margin = reach(2 * radius);
  const innerShare = f32x4.splat(1 / <f32>starArea(radius));
  const ringShare = f32x4.splat(1 / <f32>(starArea(2 * radius) - starArea(radius)));
  for (let y = margin; y < height - margin; y++) {
    for (let x = margin; x < width - margin; x += 4) {
      const at = (y + 1) * stride + 4 * (x + 1);
      const inner = starSum(upright + at, right + at, left + at, stride, radius);
      const ring = i32x4.sub(
        starSum(upright + at, right + at, left + at, stride, 2 * radius),
        inner,
      );
      const response = f32x4.sub(
        f32x4.mul(f32x4.convert_i32x4_s(inner), innerShare),
        f32x4.mul(f32x4.convert_i32x4_s(ring), ringShare),
      );
      const out = 4 * (y * width + x);
      const fits = i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(width - margin - x));
      const isBetter = v128.and(fits, f32x4.gt(response, v128.load(best + out)));
      v128.store(best + out, v128.bitselect(response, v128.load(best + out), isBetter));
      v128.store(
        radii + out,
        v128.bitselect(i32x4.splat(radius), v128.load(radii + out), isBetter),
      );
    }
  }
}
