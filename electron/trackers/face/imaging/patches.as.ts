const SIDE = 16;

/**
 * Cuts a patch of 16 by 16 from a plane of signed bytes, as words that sum to about zero. Its first
 * pixel is at (x, y), and the other four give a step across and a step down. Edges repeat.
 */
export function cut(
  plane: usize,
  width: i32,
  height: i32,
  x: f32,
  y: f32,
  acrossX: f32,
  acrossY: f32,
  downX: f32,
  downY: f32,
  patch: usize,
): void {
  const zero = f32x4.splat(0);
  const right = f32x4.splat(<f32>width - 1.001);
  const bottom = f32x4.splat(<f32>height - 1.001);
  const lanes = f32x4(0, 1, 2, 3);
  let sums = i32x4.splat(0);
  for (let n = 0; n < SIDE * SIDE; n += 4) {
    const i = f32x4.add(lanes, f32x4.splat(<f32>(n & 15)));
    const j = <f32>(n >> 4);
    const u = along(x + j * downX, acrossX, i, zero, right);
    const v = along(y + j * downY, acrossY, i, zero, bottom);
    const column = f32x4.floor(u);
    const row = f32x4.floor(v);
    const at = i32x4.trunc_sat_f32x4_s(f32x4.add(column, f32x4.mul(row, f32x4.splat(<f32>width))));
    const across = f32x4.sub(u, column);
    const upper = between(plane, at, across);
    const lower = between(plane + width, at, across);
    const value = f32x4.add(upper, f32x4.mul(f32x4.sub(v, row), f32x4.sub(lower, upper)));
    const whole = i32x4.trunc_sat_f32x4_s(f32x4.nearest(value));
    sums = i32x4.add(sums, whole);
    v128.store64_lane(patch + 2 * n, i16x8.narrow_i32x4_s(whole, whole), 0);
  }
  const mean = i16x8.splat(<i16>((total(sums) + 128) >> 8));
  for (let at = patch; at < patch + 2 * SIDE * SIDE; at += 16)
    v128.store(at, i16x8.sub(v128.load(at), mean));
}

function along(start: f32, step: f32, i: v128, least: v128, most: v128): v128 {
  const place = f32x4.add(f32x4.splat(start), f32x4.mul(i, f32x4.splat(step)));
  return f32x4.pmin(f32x4.pmax(place, least), most);
}

/** At each of four places, a share of the way from that byte to the next. */
function between(plane: usize, at: v128, share: v128): v128 {
  let pairs = v128.load32_zero(plane + i32x4.extract_lane(at, 0));
  pairs = v128.load32_lane(plane + i32x4.extract_lane(at, 1), pairs, 1);
  pairs = v128.load32_lane(plane + i32x4.extract_lane(at, 2), pairs, 2);
  pairs = v128.load32_lane(plane + i32x4.extract_lane(at, 3), pairs, 3);
  const first = f32x4.convert_i32x4_s(i32x4.shr_s(i32x4.shl(pairs, 24), 24));
  const second = f32x4.convert_i32x4_s(i32x4.shr_s(i32x4.shl(pairs, 16), 24));
  return f32x4.add(first, f32x4.mul(share, f32x4.sub(second, first)));
}

function total(sums: v128): i32 {
  const halves = i32x4.add(sums, v128.shuffle<i32>(sums, sums, 2, 3, 0, 1));
  return i32x4.extract_lane(halves, 0) + i32x4.extract_lane(halves, 1);
}

/**
 * Adds the patch's normalised correlation with a plane to a square of scores, for each place of
 * its first pixel within `radius` of (x, y). Where it would overhang the plane, nothing is added.
 */
export function correlate(
  patch: usize,
  plane: usize,
  width: i32,
  height: i32,
  x: i32,
  y: i32,
  radius: i32,
  scores: usize,
): void {
  let squares = i32x4.splat(0);
  for (let at = patch; at < patch + 2 * SIDE * SIDE; at += 16)
    squares = i32x4.add(squares, i32x4.dot_i16x8_s(v128.load(at), v128.load(at)));
  const energy = <f32>total(squares);
  for (let top = max(y - radius, 0); top <= min(y + radius, height - SIDE); top++) {
    for (let left = max(x - radius, 0); left <= min(x + radius, width - SIDE); left++) {
      let products = i32x4.splat(0);
      squares = products;
      let row = plane + top * width + left;
      for (let at = patch; at < patch + 2 * SIDE * SIDE; at += 32, row += width) {
        const a = v128.load8x8_s(row);
        const b = v128.load8x8_s(row, 8);
        products = i32x4.add(products, pairUp(a, v128.load(at), b, v128.load(at, 16)));
        squares = i32x4.add(squares, pairUp(a, a, b, b));
      }
      const score = scores + 4 * ((top - y + radius) * (2 * radius + 1) + left - x + radius);
      const alike = <f32>total(products) / sqrt<f32>(energy * <f32>total(squares) + 1);
      store<f32>(score, load<f32>(score) + alike);
    }
  }
}

function pairUp(a: v128, b: v128, c: v128, d: v128): v128 {
  return i32x4.add(i32x4.dot_i16x8_s(a, b), i32x4.dot_i16x8_s(c, d));
}
