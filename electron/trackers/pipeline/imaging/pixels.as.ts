// Planes are f32, row by row, and a multiple of four wide.

/** Inner steps. They are methods because TypeScript's tools allow `@inline` only on those. */
class Step {
  /**
   * d g(d), with the g = 1 - exp(-1 / u) and u = d² / 3.15 K² of (2). The ratio of 0.967 u + 0.443
   * to u² + 0.774 u + 0.443 stands in for g. It puts g out by under 0.02, and d g by about 0.01 K.
   */
  @inline static flux(d: v128, c0: v128, c1: v128, c2: v128): v128 {
    const q = f32x4.mul(d, d);
    const above = f32x4.add(f32x4.mul(q, c1), c0);
    const below = f32x4.add(f32x4.mul(q, f32x4.add(q, c2)), c0);
    return f32x4.div(f32x4.mul(d, above), below);
  }

  @inline static smoothed(at: usize, stride: i32): v128 {
    const middle = v128.load(at);
    return f32x4.add(
      f32x4.add(middle, middle),
      f32x4.add(v128.load(at - stride), v128.load(at + stride)),
    );
  }

  /** How far pixels stand above, or below, both of those two to their left and right. */
  @inline static standing(at: usize): v128 {
    const left = f32x4.sub(v128.load(at), v128.load(at - 8));
    const right = f32x4.sub(v128.load(at), v128.load(at + 8));
    return f32x4.pmax(f32x4.pmin(left, right), f32x4.neg(f32x4.pmax(left, right)));
  }

  @inline static share(at: usize, near: f32, far: f32): void {
    store<f32>(at, load<f32>(at) + near);
    store<f32>(at, load<f32>(at, 4) + far, 4);
  }
}

/** Averages squares of RGB pixels into three planes that follow one another. */
export function shrink(
  rgb: usize,
  rowBytes: i32,
  factor: i32,
  sums: usize,
  planes: usize,
  width: i32,
  height: i32,
): void {
  const planeBytes = 4 * width * height;
  const share = <f32>1 / <f32>(factor * factor);
  for (let y = 0; y < height; y++) {
    for (let i = 0; i < 3 * width * factor; i += 8) {
      let sum = i16x8.splat(0);
      for (let j = 0; j < factor; j++) {
        sum = i16x8.add(sum, v128.load8x8_u(rgb + (y * factor + j) * rowBytes + i));
      }
      v128.store(sums + 2 * i, sum);
    }
    let from = sums;
    for (let x = 0; x < width; x++) {
      let sum = i32x4.splat(0);
      for (let i = 0; i < factor; i++, from += 6) sum = i32x4.add(sum, v128.load16x4_u(from));
      const mean = f32x4.mul(f32x4.convert_i32x4_s(sum), f32x4.splat(share));
      const to = planes + 4 * (y * width + x);
      store<f32>(to, f32x4.extract_lane(mean, 0));
      store<f32>(to + planeBytes, f32x4.extract_lane(mean, 1));
      store<f32>(to + 2 * planeBytes, f32x4.extract_lane(mean, 2));
    }
  }
}

export function mix(planes: usize, count: i32, red: f32, green: f32, blue: f32, out: usize): void {
  for (let at = 0; at < 4 * count; at += 16) {
    const r = f32x4.mul(v128.load(planes + at), f32x4.splat(red));
    const g = f32x4.mul(v128.load(planes + 4 * count + at), f32x4.splat(green));
    const b = f32x4.mul(v128.load(planes + 8 * count + at), f32x4.splat(blue));
    v128.store(out + at, f32x4.add(f32x4.add(r, g), b));
  }
}

/** Perona-Malik (3), in place. Each flux is worked out once, for the two pixels that share it. */
export function diffuse(
  plane: usize,
  width: i32,
  height: i32,
  k: f32,
  step: f32,
  iterations: i32,
  west: usize,
  north: usize,
): void {
  const s: f32 = 3.15 * k * k;
  const c0 = f32x4.splat(0.443 * s * s);
  const c1 = f32x4.splat(0.967 * s);
  const c2 = f32x4.splat(0.774 * s);
  const lambda = f32x4.splat(step);
  const rowBytes = 4 * width;
  for (let n = 0; n < iterations; n++) {
    memory.fill(north, 0, rowBytes);
    for (let y = 0; y < height; y++) {
      const row = plane + y * rowBytes;
      const below = y + 1 < height ? row + rowBytes : row;
      // Two short loops run faster than one long one.
      for (let x = 0; x < rowBytes; x += 16) {
        const rise = f32x4.sub(v128.load(row + x, 4), v128.load(row + x));
        v128.store(west + x, Step.flux(rise, c0, c1, c2), 4);
      }
      store<f32>(west + rowBytes, 0);
      for (let x = 0; x < rowBytes; x += 16) {
        const here = v128.load(row + x);
        const south = Step.flux(f32x4.sub(v128.load(below + x), here), c0, c1, c2);
        const across = f32x4.sub(v128.load(west + x, 4), v128.load(west + x));
        const change = f32x4.add(f32x4.sub(across, v128.load(north + x)), south);
        v128.store(north + x, south);
        v128.store(row + x, f32x4.add(here, f32x4.mul(lambda, change)));
      }
    }
  }
}

/** Sobel in levels a pixel, times a mask that must be 0 round the border. */
export function sobel(
  plane: usize,
  mask: usize,
  width: i32,
  height: i32,
  gx: usize,
  gy: usize,
  magnitude: usize,
): void {
  const rowBytes = 4 * width;
  for (let at = rowBytes; at < rowBytes * (height - 1); at += 16) {
    const p = plane + at;
    const gain = f32x4.mul(v128.load(mask + at), f32x4.splat(0.125));
    const x = f32x4.mul(
      gain,
      f32x4.sub(Step.smoothed(p + 4, rowBytes), Step.smoothed(p - 4, rowBytes)),
    );
    const y = f32x4.mul(
      gain,
      f32x4.sub(Step.smoothed(p + rowBytes, 4), Step.smoothed(p - rowBytes, 4)),
    );
    v128.store(gx + at, x);
    v128.store(gy + at, y);
    v128.store(magnitude + at, f32x4.sqrt(f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y))));
  }
}

/**
 * In each cell of 4 by 4, counts the pixels that stand out by `contrast` in red or green. A quarter
 * of it will do where red leads green by as much: water leaves little red, but captions keep theirs.
 */
export function countStrokes(
  planes: usize,
  width: i32,
  height: i32,
  contrast: f32,
  cells: usize,
): void {
  const bold = f32x4.splat(contrast);
  const faint = f32x4.splat(contrast / 4);
  for (let y = 0; y < height; y++) {
    for (let x = 4; x < width - 4; x += 4) {
      const red = planes + 4 * (y * width + x);
      const green = red + 4 * width * height;
      const isRed = f32x4.gt(f32x4.sub(v128.load(red), v128.load(green)), bold);
      const isStroke = f32x4.gt(
        f32x4.pmax(Step.standing(red), Step.standing(green)),
        v128.bitselect(faint, bold, isRed),
      );
      const cell = cells + (y >> 2) * (width >> 2) + (x >> 2);
      store<u8>(cell, load<u8>(cell) + <u8>popcnt(i32x4.bitmask(isStroke)));
    }
  }
}

/**
 * Lists every second pixel of every second row as a voter: x, y, the first angle to vote for, and
 * a weight that is a half at the `strong` gradient. Angles count `angles` to half a turn.
 */
export function listSlopes(
  gx: usize,
  gy: usize,
  width: i32,
  height: i32,
  strong: f32,
  angles: i32,
  spread: i32,
  voters: usize,
): i32 {
  let count = 0;
  for (let y = 1; y < height; y += 2) {
    for (let x = 1; x < width; x += 2) {
      const dx = load<f32>(gx + 4 * (y * width + x));
      const dy = load<f32>(gy + 4 * (y * width + x));
      const square = dx * dx + dy * dy;
      const weight = square / (square + strong * strong);
      if (weight < 0.1) continue;
      const angle = <i32>nearest((Mathf.atan2(dy, dx) * <f32>angles) / Mathf.PI);
      const first = (angle - spread + 2 * angles) % (2 * angles);
      v128.store(voters + 16 * count++, f32x4(<f32>x, <f32>y, <f32>first, weight));
    }
  }
  return count;
}

/**
 * Hough (4). Each voter votes for `span` angles from its first, weighted by `window`, and each vote
 * is shared between two bins. For each angle, the tables give the address of a line's bin as
 * x cos + y sin + start, and the sign of its votes.
 */
export function vote(
  voters: usize,
  count: i32,
  window: usize,
  span: i32,
  cos: usize,
  sin: usize,
  start: usize,
  sign: usize,
  votes: usize,
): void {
  for (let voter = voters; voter < voters + 16 * count; voter += 16) {
    const x = v128.load32_splat(voter);
    const y = v128.load32_splat(voter, 4);
    const weight = v128.load32_splat(voter, 12);
    const first = 4 * <i32>load<f32>(voter, 8);
    for (let k = 0; k < 4 * span; k += 16) {
      const a = first + k;
      const rho = f32x4.add(f32x4.mul(x, v128.load(cos + a)), f32x4.mul(y, v128.load(sin + a)));
      const place = f32x4.add(rho, v128.load(start + a));
      const bin = f32x4.floor(place);
      const whole = f32x4.mul(f32x4.mul(weight, v128.load(window + k)), v128.load(sign + a));
      const far = f32x4.mul(whole, f32x4.sub(place, bin));
      const near = f32x4.sub(whole, far);
      const at = i32x4.shl(i32x4.trunc_sat_f32x4_s(bin), 2);
      Step.share(
        votes + i32x4.extract_lane(at, 0),
        f32x4.extract_lane(near, 0),
        f32x4.extract_lane(far, 0),
      );
      Step.share(
        votes + i32x4.extract_lane(at, 1),
        f32x4.extract_lane(near, 1),
        f32x4.extract_lane(far, 1),
      );
      Step.share(
        votes + i32x4.extract_lane(at, 2),
        f32x4.extract_lane(near, 2),
        f32x4.extract_lane(far, 2),
      );
      Step.share(
        votes + i32x4.extract_lane(at, 3),
        f32x4.extract_lane(near, 3),
        f32x4.extract_lane(far, 3),
      );
    }
  }
}
