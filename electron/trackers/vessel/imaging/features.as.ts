const CELL_BYTES = 48;
/** Edges of about this many grey levels count half; ripples count little and glare no more than 1. */
const HALF_EDGE: f32 = 100;

function colourAt(pixel: usize): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(v128.load8x8_u(pixel)));
}

function greyAt(pixel: usize): i32 {
  return <i32>load<u8>(pixel) + 2 * <i32>load<u8>(pixel, 1) + <i32>load<u8>(pixel, 2);
}

/**
 * Twelve numbers for each cell of 2 by 2 pixels: edges in eight directions, brightness, two colour
 * differences and the strength of all edges. Each has its mean taken off and is then tapered.
 * The patch has a border of one pixel about its cells.
 */
export function describe(rgbx: usize, cells: i32, taper: usize, out: usize): void {
  const stride = 4 * (2 * cells + 2);
  const cos = f32x4(1, 0.70710678, 0, -0.70710678);
  const sin = f32x4(0, 0.70710678, 1, 0.70710678);
  const zero = f32x4.splat(0);
  let totalTowards = zero,
    totalAway = zero,
    totalColour = zero;

  for (let cell = 0; cell < cells * cells; cell++) {
    const corner = rgbx + (2 * (cell / cells) + 1) * stride + 4 * (2 * (cell % cells) + 1);
    let towards = zero,
      away = zero,
      rgb = zero;
    let strength: f32 = 0;
    for (let n = 0; n < 4; n++) {
      const pixel = corner + (n >> 1) * stride + 4 * (n & 1);
      const dx = <f32>(greyAt(pixel + 4) - greyAt(pixel - 4)) / 4;
      const dy = <f32>(greyAt(pixel + stride) - greyAt(pixel - stride)) / 4;
      const length = sqrt<f32>(dx * dx + dy * dy);
      const along = f32x4.add(f32x4.mul(f32x4.splat(dx), cos), f32x4.mul(f32x4.splat(dy), sin));
      // An edge counts for the directions within 60 degrees of its own.
      const least = f32x4.splat(length / 2);
      towards = f32x4.add(towards, f32x4.pmax(zero, f32x4.sub(along, least)));
      away = f32x4.add(away, f32x4.pmax(zero, f32x4.sub(f32x4.neg(along), least)));
      rgb = f32x4.add(rgb, colourAt(pixel));
      strength += length;
    }
    const gain = f32x4.splat(2 / (strength + HALF_EDGE));
    const r = f32x4.extract_lane(rgb, 0),
      g = f32x4.extract_lane(rgb, 1),
      b = f32x4.extract_lane(rgb, 2);
    const colour = f32x4(
      (r + 2 * g + b) / 4096,
      (r - g) / 512,
      (b - g) / 512,
      strength / (2 * (strength + HALF_EDGE)),
    );
    towards = f32x4.mul(towards, gain);
    away = f32x4.mul(away, gain);
    const at = out + CELL_BYTES * cell;
    v128.store(at, towards);
    v128.store(at, away, 16);
    v128.store(at, colour, 32);
    totalTowards = f32x4.add(totalTowards, towards);
    totalAway = f32x4.add(totalAway, away);
    totalColour = f32x4.add(totalColour, colour);
  }

  const share = f32x4.splat(1 / <f32>(cells * cells));
  for (let cell = 0; cell < cells * cells; cell++) {
    const weight = f32x4.splat(
      load<f32>(taper + 4 * (cell / cells)) * load<f32>(taper + 4 * (cell % cells)),
    );
    const at = out + CELL_BYTES * cell;
    centre(at, f32x4.mul(totalTowards, share), weight);
    centre(at + 16, f32x4.mul(totalAway, share), weight);
    centre(at + 32, f32x4.mul(totalColour, share), weight);
  }
}

function centre(at: usize, mean: v128, weight: v128): void {
  v128.store(at, f32x4.mul(f32x4.sub(v128.load(at), mean), weight));
}
