/** The green of an RGB picture, which is the colour that water lets through best. */
export function green(rgb: usize, out: usize, count: i32): void {
  for (let i = 0; i < count; i += 16, rgb += 48) {
    // prettier-ignore
    const most = i8x16.shuffle(v128.load(rgb), v128.load(rgb, 16), 1, 4, 7, 10, 13, 16, 19, 22, 25, 28, 31, 0, 0, 0, 0, 0);
    // prettier-ignore
    v128.store(out + i, i8x16.shuffle(most, v128.load(rgb, 32), 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 18, 21, 24, 27, 30));
  }
}

function sumsOfFour(at: usize, width: i32): v128 {
  return i16x8.add(
    i16x8.extadd_pairwise_i8x16_u(v128.load(at)),
    i16x8.extadd_pairwise_i8x16_u(v128.load(at + width)),
  );
}

/** The mean of each two by two bytes. */
export function halve(plane: usize, out: usize, width: i32, height: i32): void {
  const half = width >> 1;
  for (let y = 0; y < height >> 1; y++) {
    for (let x = 0; x < half; x += 8) {
      const sums = sumsOfFour(plane + 2 * (y * width + x), width);
      const means = i16x8.shr_u(i16x8.add(sums, i16x8.splat(2)), 2);
      v128.store64_lane(out + y * half + x, i8x16.narrow_i16x8_u(means, means), 0);
    }
  }
}

/** The same, as floats, because faint texture is less than a grey level deep. */
export function halveToFloats(plane: usize, out: usize, width: i32, height: i32): void {
  const half = width >> 1;
  const quarter = f32x4.splat(0.25);
  for (let y = 0; y < height >> 1; y++) {
    for (let x = 0; x < half; x += 4) {
      const sums = i32x4.extend_low_i16x8_u(sumsOfFour(plane + 2 * (y * width + x), width));
      v128.store(out + 4 * (y * half + x), f32x4.mul(f32x4.convert_i32x4_s(sums), quarter));
    }
  }
}

export function halveFloats(plane: usize, out: usize, width: i32, height: i32): void {
  const half = width >> 1;
  for (let y = 0; y < height >> 1; y++) {
    for (let x = 0; x < half; x++) {
      const at = plane + 8 * (y * width + x);
      const below = at + 4 * width;
      const sum = load<f32>(at) + load<f32>(at, 4) + load<f32>(below) + load<f32>(below, 4);
      store<f32>(out + 4 * (y * half + x), sum / 4);
    }
  }
}

/** The least of five bytes `step` apart, or the greatest if `flip` is 255. The ends are copied. */
export function least(plane: usize, out: usize, count: i32, step: i32, flip: i32): void {
  const flips = i8x16.splat(<i8>flip);
  for (let i = 2 * step; i < count - 2 * step; i += 16) {
    const at = plane + i - 2 * step;
    let value = v128.xor(v128.load(at), flips);
    value = i8x16.min_u(value, v128.xor(v128.load(at + step), flips));
    value = i8x16.min_u(value, v128.xor(v128.load(at + 2 * step), flips));
    value = i8x16.min_u(value, v128.xor(v128.load(at + 3 * step), flips));
    value = i8x16.min_u(value, v128.xor(v128.load(at + 4 * step), flips));
    v128.store(out + i, v128.xor(value, flips));
  }
  memory.copy(out, plane, 2 * step);
  memory.copy(out + count - 2 * step, plane + count - 2 * step, 2 * step);
}

/** In place, weights of 1, 2 and 1 each way at `reach` pixels apart. Edges repeat. */
export function blur(
  plane: usize,
  copy: usize,
  row: usize,
  width: i32,
  height: i32,
  reach: i32,
): void {
  const sixteenth = f32x4.splat(1.0 / 16);
  const middle = row + 4 * reach;
  memory.copy(copy, plane, 4 * width * height);
  for (let y = 0; y < height; y++) {
    const above = copy + 4 * max(y - reach, 0) * width;
    const here = copy + 4 * y * width;
    const below = copy + 4 * min(y + reach, height - 1) * width;
    for (let at = 0; at < 4 * width; at += 16)
      v128.store(middle + at, weighed(above + at, here + at, below + at));
    for (let i = 0; i < reach; i++) {
      store<f32>(row + 4 * i, load<f32>(middle));
      store<f32>(middle + 4 * (width + i), load<f32>(middle + 4 * (width - 1)));
    }
    for (let at = 0; at < 4 * width; at += 16) {
      const sum = weighed(row + at, middle + at, middle + 4 * reach + at);
      v128.store(plane + 4 * y * width + at, f32x4.mul(sum, sixteenth));
    }
  }
}

function weighed(before: usize, at: usize, after: usize): v128 {
  const here = v128.load(at);
  return f32x4.add(f32x4.add(v128.load(before), here), f32x4.add(v128.load(after), here));
}

/** Puts (plane - light) / light in place of the light. Returns the mean size of that. */
export function unlight(plane: usize, light: usize, count: i32, black: f32): f32 {
  const floor = f32x4.splat(black);
  let sizes = f32x4.splat(0);
  for (let at = 0; at < 4 * count; at += 16) {
    const level = v128.load(light + at);
    const share = f32x4.div(f32x4.sub(v128.load(plane + at), level), f32x4.add(level, floor));
    v128.store(light + at, share);
    if (at + 16 <= 4 * count) sizes = f32x4.add(sizes, f32x4.abs(share));
  }
  const low = f32x4.extract_lane(sizes, 0) + f32x4.extract_lane(sizes, 1);
  return (low + f32x4.extract_lane(sizes, 2) + f32x4.extract_lane(sizes, 3)) / <f32>count;
}

/** To signed bytes, by x / (|x| + knee), so that one bold mark cannot outvote the rest. */
export function compress(plane: usize, out: usize, count: i32, knee: f32): void {
  const knees = f32x4.splat(knee);
  const full = f32x4.splat(127);
  for (let i = 0; i < count; i += 4) {
    const value = v128.load(plane + 4 * i);
    const level = f32x4.div(f32x4.mul(value, full), f32x4.add(f32x4.abs(value), knees));
    const whole = i32x4.trunc_sat_f32x4_s(level);
    const words = i16x8.narrow_i32x4_s(whole, whole);
    v128.store32_lane(out + i, i8x16.narrow_i16x8_s(words, words), 0);
  }
}
