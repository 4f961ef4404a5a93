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

  // For each column: where its sums start, then its weights. All have the same number, some of
  // them 0, so that the innermost loop's branch is always foreseen.
  const most = <i32>ceil(spanX) + 1;
  const columnBytes = 16 * (most + 1);
  let count = 1;
  for (let i = 0; i < outWidth; i++) {
    const start = startOf(left, stepX, i, spanX, width);
    const first = <i32>start;
    const column = taps + i * columnBytes;
    store<usize>(column, sums + 6 * first);
    for (let n = 0; n < most; n++) {
      const weight = coverage(first + n + 1, start, spanX) - coverage(first + n, start, spanX);
      // The fourth lane would hold the next pixel's red.
      v128.store(column + 16 * n, i16x8.replace_lane(i16x8.splat(<i16>weight), 3, 0), 16);
      if (weight > 0) count = max(count, n + 1);
    }
  }
  const fromByte = 3 * <i32>startOf(left, stepX, 0, spanX, width);
  const toByte = 3 * <i32>ceil(startOf(left, stepX, outWidth - 1, spanX, width) + spanX);
  const half = i16x8.splat(128);

  for (let j = 0; j < outHeight; j++) {
    const start = startOf(top, stepY, j, spanY, height);
    for (let at = fromByte; at < toByte; at += 16) {
      v128.store(sums + 2 * at, half);
      v128.store(sums + 2 * at, half, 16);
    }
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
    const end = out + 4 * outWidth;
    for (let column = taps; out < end; column += columnBytes, out += 4) {
      const from = load<usize>(column);
      let sum = i16x8.add(half, i16x8.add(weighed(from, column), weighed(from + 6, column + 16)));
      for (let n = 2; n < count; n++) sum = i16x8.add(sum, weighed(from + 6 * n, column + 16 * n));
      sum = i16x8.shr_u(sum, 8);
      v128.store32_lane(out, i8x16.narrow_i16x8_u(sum, sum), 0);
    }
  }
}

function weighed(sums: usize, tap: usize): v128 {
  return i16x8.mul(i16x8.shr_u(v128.load(sums), 8), v128.load(tap, 16));
}
