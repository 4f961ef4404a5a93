/** (R + 2 G + B) / 4, from RGBX. */
export function grey(rgbx: usize, out: usize, count: i32): void {
  const low = i32x4.splat(255);
  for (let i = 0; i < count; i += 4) {
    const pixels = v128.load(rgbx + 4 * i);
    const green = v128.and(i32x4.shr_u(pixels, 8), low);
    const sum = i32x4.add(
      i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(pixels)),
      green,
    );
    const words = i16x8.narrow_i32x4_u(i32x4.shr_u(sum, 2), low);
    v128.store32_lane(out + i, i8x16.narrow_i16x8_u(words, words), 0);
  }
}

/** 255 above the level and 0 elsewhere, or the reverse if `flip` is 255. */
export function threshold(plane: usize, out: usize, count: i32, level: i32, flip: i32): void {
  const levels = i8x16.splat(<i8>level);
  const flips = i8x16.splat(<i8>flip);
  for (let i = 0; i < count; i += 16) {
    v128.store(out + i, v128.xor(i8x16.gt_u(v128.load(plane + i), levels), flips));
  }
}

/** Over 3 by 3, in place: dilation, or erosion if `flip` is 255. Edges repeat. */
export function spread(
  mask: usize,
  row: usize,
  copy: usize,
  width: i32,
  height: i32,
  flip: i32,
): void {
  const flips = i8x16.splat(<i8>flip);
  memory.copy(copy, mask, width * height);
  for (let y = 0; y < height; y++) {
    const above = copy + max(y - 1, 0) * width;
    const here = copy + y * width;
    const below = copy + min(y + 1, height - 1) * width;
    for (let x = 0; x < width; x += 16) {
      const outer = v128.or(
        v128.xor(v128.load(above + x), flips),
        v128.xor(v128.load(below + x), flips),
      );
      v128.store(row + x, v128.or(outer, v128.xor(v128.load(here + x), flips)), 1);
    }
    store<u8>(row, load<u8>(row, 1));
    store<u8>(row + width, load<u8>(row + width), 1);
    for (let x = 0; x < width; x += 16) {
      const any = v128.or(
        v128.or(v128.load(row + x), v128.load(row + x, 1)),
        v128.load(row + x, 2),
      );
      v128.store(mask + y * width + x, v128.xor(any, flips));
    }
  }
}

/** A level is a pixel and then its negative, so that what is dark is handled as what is bright is. */
const NEGATE = memory.data<i32>([0, -1, 0, -1], 16);

/** One raster pass of greyscale reconstruction: forwards if `step` is 1, backwards if it is -1. */
function flood(rgbx: usize, levels: usize, width: i32, height: i32, step: i32): void {
  // Read from memory, or the compiler would rebuild the constant for every pixel.
  const negate = v128.load(NEGATE);
  const behind = 8 * step * width;
  for (let row = 1; row < height - 1; row++) {
    const first = step > 0 ? row * width + 1 : (height - row) * width - 2;
    let here = levels + 8 * first;
    let pixel = rgbx + 4 * first;
    let level = v128.load64_zero(here - 8 * step);
    for (let n = width - 2; n > 0; n--, here += 8 * step, pixel += 4 * step) {
      const known = i8x16.max_u(v128.load64_zero(here), v128.load64_zero(here - behind));
      level = i8x16.min_u(i8x16.max_u(level, known), v128.xor(v128.load32_splat(pixel), negate));
      v128.store64_lane(here, level, 0);
    }
  }
}

/**
 * How far each pixel stands above, or below, the best path to it from the picture's edge, in the
 * colour where that is furthest.
 */
export function prominence(
  rgbx: usize,
  levels: usize,
  out: usize,
  width: i32,
  height: i32,
  passes: i32,
): void {
  const negate = v128.load(NEGATE);
  memory.fill(levels, 0, 8 * width * height);
  for (let y = 0; y < height; y++) {
    const step = y == 0 || y == height - 1 ? 1 : max(width - 1, 1);
    for (let at = y * width; at < (y + 1) * width; at += step) {
      v128.store64_lane(levels + 8 * at, v128.xor(v128.load32_splat(rgbx + 4 * at), negate), 0);
    }
  }
  for (let pass = 0; pass < passes; pass++) flood(rgbx, levels, width, height, pass & 1 ? -1 : 1);
  for (let at = 0; at < width * height; at += 2) {
    const pair = v128.load64_zero(rgbx + 4 * at);
    const both = v128.xor(v128.shuffle<i32>(pair, pair, 0, 0, 1, 1), negate);
    let most = i8x16.sub_sat_u(both, v128.load(levels + 8 * at));
    most = i8x16.max_u(most, i64x2.shr_u(most, 32));
    most = i8x16.max_u(i8x16.max_u(most, i64x2.shr_u(most, 8)), i64x2.shr_u(most, 16));
    v128.store8_lane(out + at, most, 0);
    v128.store8_lane(out + at + 1, most, 8);
  }
}

/** The first place from `at` on where the mask is set, or `count` or more if there is none. */
export function nextSet(mask: usize, at: i32, count: i32): i32 {
  for (; at < count; at += 16) {
    const bits = i8x16.bitmask(v128.load(mask + at));
    if (bits != 0) return at + ctz(bits);
  }
  return count;
}
