/** Where a sample's footprint starts. One that would leave the picture is held at its edge. */
function startOf(origin: f64, step: f64, index: i32, span: f64, limit: i32): f64 {
  return max(0, min(origin + (<f64>index + 0.5) * step - span / 2, <f64>limit - span));
}

/** How much of a footprint lies before `edge`, in 256ths, so that the weights sum exactly. */
function coverage(edge: i32, start: f64, span: f64): i32 {
  return <i32>nearest(256 * max(0, min((<f64>edge - start) / span, 1)));
}

/**
 * Part of an RGB picture as RGBX of another size. Each sample is the mean of the area that it
 * covers, which is at least a pixel, so enlarging is bilinear.
 */
export function resample(
  rgb: usize,
  width: i32,
  height: i32,
  left: f64,
  top: f64,
  partWidth: f64,
  partHeight: f64,
  out: usize,
  outWidth: i32,
  outHeight: i32,
  sums: usize,
  taps: usize,
): void {
  const stepX = partWidth / outWidth;
  const stepY = partHeight / outHeight;
  const spanX = min(max(stepX, 1), <f64>width);
  const spanY = min(max(stepY, 1), <f64>height);

  // For each column: its first pixel, how many there are, and their weights.
  let tap = taps;
  for (let i = 0; i < outWidth; i++) {
    const start = startOf(left, stepX, i, spanX, width);
    const first = <i32>start;
    const end = min(<i32>ceil(start + spanX), width);
    store<i32>(tap, first);
    store<i32>(tap, end - first, 4);
    tap += 8;
    for (let x = first; x < end; x++, tap += 4) {
      store<i32>(tap, coverage(x + 1, start, spanX) - coverage(x, start, spanX));
    }
  }
  const fromByte = 3 * load<i32>(taps);
  const toByte = 3 * <i32>ceil(startOf(left, stepX, outWidth - 1, spanX, width) + spanX);

  for (let j = 0; j < outHeight; j++) {
    const start = startOf(top, stepY, j, spanY, height);
    memory.fill(sums + 2 * fromByte, 0, 2 * (toByte - fromByte) + 32);
    for (let y = <i32>start; y < min(<i32>ceil(start + spanY), height); y++) {
      const weight = i16x8.splat(<i16>(coverage(y + 1, start, spanY) - coverage(y, start, spanY)));
      const row = rgb + 3 * y * width;
      for (let at = fromByte; at < toByte; at += 16) {
        const sum = sums + 2 * at;
        v128.store(sum, i16x8.add(v128.load(sum), i16x8.mul(v128.load8x8_u(row + at), weight)));
        v128.store(
          sum,
          i16x8.add(v128.load(sum, 16), i16x8.mul(v128.load8x8_u(row + at, 8), weight)),
          16,
        );
      }
    }
    tap = taps;
    for (let i = 0; i < outWidth; i++, out += 4) {
      let from = sums + 6 * load<i32>(tap);
      const end = tap + 8 + 4 * load<i32>(tap, 4);
      let sum = i32x4.splat(1 << 15);
      for (tap += 8; tap < end; tap += 4, from += 6) {
        sum = i32x4.add(sum, i32x4.mul(v128.load16x4_u(from), v128.load32_splat(tap)));
      }
      const bytes = i8x16.shuffle(
        sum,
        i32x4.splat(0),
        2,
        6,
        10,
        16,
        16,
        16,
        16,
        16,
        16,
        16,
        16,
        16,
        16,
        16,
        16,
        16,
      );
      v128.store32_lane(out, bytes, 0);
    }
  }
}
