// A grid is 32 by 32 cells of three vectors, one channel to a lane. A spectrum is two grids: the
// real part, then the imaginary.
const SIDE = 32;
const CELLS = SIDE * SIDE;
const CELL_BYTES = 48;
const GRID_BYTES = CELLS * CELL_BYTES;

function reversed(i: i32): i32 {
  return ((i & 1) << 4) | ((i & 2) << 2) | (i & 4) | ((i & 8) >> 2) | ((i & 16) >> 4);
}

function swap(a: usize, b: usize): void {
  const kept = v128.load(a);
  v128.store(a, v128.load(b));
  v128.store(b, kept);
}

/** A radix-2 Fourier transform of one row or column. `turns` holds cosines and sines in pairs. */
function transformLine(line: usize, stride: i32, turns: usize): void {
  for (let i = 0; i < SIDE; i++) {
    const j = reversed(i);
    if (j <= i) continue;
    swap(line + i * stride, line + j * stride);
    swap(line + i * stride + GRID_BYTES, line + j * stride + GRID_BYTES);
  }
  for (let half = 1; half < SIDE; half *= 2) {
    for (let k = 0; k < half; k++) {
      const turn = turns + (4 * SIDE * k) / half;
      const cos = v128.load32_splat(turn),
        sin = v128.load32_splat(turn, 4);
      for (let i = k; i < SIDE; i += 2 * half) {
        const a = line + i * stride,
          b = a + half * stride;
        const aRe = v128.load(a),
          aIm = v128.load(a, GRID_BYTES);
        const bRe = v128.load(b),
          bIm = v128.load(b, GRID_BYTES);
        const re = f32x4.add(f32x4.mul(bRe, cos), f32x4.mul(bIm, sin));
        const im = f32x4.sub(f32x4.mul(bIm, cos), f32x4.mul(bRe, sin));
        v128.store(a, f32x4.add(aRe, re));
        v128.store(a, f32x4.add(aIm, im), GRID_BYTES);
        v128.store(b, f32x4.sub(aRe, re));
        v128.store(b, f32x4.sub(aIm, im), GRID_BYTES);
      }
    }
  }
}

function transform(grid: usize, turns: usize): void {
  for (let i = 0; i < SIDE; i++) transformLine(grid + i * SIDE * CELL_BYTES, CELL_BYTES, turns);
  for (let i = 0; i < SIDE; i++) transformLine(grid + i * CELL_BYTES, SIDE * CELL_BYTES, turns);
}

function transformChannels(spectrum: usize, turns: usize): void {
  memory.fill(spectrum + GRID_BYTES, 0, GRID_BYTES);
  for (let lane = 0; lane < CELL_BYTES; lane += 16) transform(spectrum + lane, turns);
}

function total(v: v128): f32 {
  return (
    f32x4.extract_lane(v, 0) +
    f32x4.extract_lane(v, 1) +
    f32x4.extract_lane(v, 2) +
    f32x4.extract_lane(v, 3)
  );
}

function approach(at: usize, value: v128, rate: f32): void {
  const old = v128.load(at);
  v128.store(at, f32x4.add(old, f32x4.mul(f32x4.splat(rate), f32x4.sub(value, old))));
}

/** Moves the model's spectrum, and its power over all channels, towards those of the sample. */
export function learn(sample: usize, turns: usize, model: usize, power: usize, rate: f32): void {
  transformChannels(sample, turns);
  for (let cell = 0; cell < CELLS; cell++) {
    let squares = f32x4.splat(0);
    for (let at = cell * CELL_BYTES; at < (cell + 1) * CELL_BYTES; at += 16) {
      const re = v128.load(sample + at),
        im = v128.load(sample + at, GRID_BYTES);
      approach(model + at, re, rate);
      approach(model + at + GRID_BYTES, im, rate);
      squares = f32x4.add(squares, f32x4.add(f32x4.mul(re, re), f32x4.mul(im, im)));
    }
    const old = load<f32>(power + 4 * cell);
    store<f32>(power + 4 * cell, old + rate * (total(squares) - old));
  }
}

/** The filter's response to every cyclic shift of the sample: goal × sample × model* / (power + ridge). */
export function respond(
  sample: usize,
  turns: usize,
  model: usize,
  power: usize,
  goal: usize,
  ridge: f32,
  out: usize,
): void {
  transformChannels(sample, turns);
  for (let cell = 0; cell < CELLS; cell++) {
    let re = f32x4.splat(0),
      im = f32x4.splat(0);
    for (let at = cell * CELL_BYTES; at < (cell + 1) * CELL_BYTES; at += 16) {
      const sRe = v128.load(sample + at),
        sIm = v128.load(sample + at, GRID_BYTES);
      const mRe = v128.load(model + at),
        mIm = v128.load(model + at, GRID_BYTES);
      re = f32x4.add(re, f32x4.add(f32x4.mul(sRe, mRe), f32x4.mul(sIm, mIm)));
      // Conjugated, so that the forward transform serves as the inverse.
      im = f32x4.add(im, f32x4.sub(f32x4.mul(sRe, mIm), f32x4.mul(sIm, mRe)));
    }
    const gain = f32x4.splat(
      load<f32>(goal + 4 * cell) / (load<f32>(power + 4 * cell) + ridge) / <f32>CELLS,
    );
    v128.store(sample + cell * CELL_BYTES, f32x4.mul(re, gain));
    v128.store(sample + cell * CELL_BYTES, f32x4.mul(im, gain), GRID_BYTES);
  }
  transform(sample, turns);
  for (let cell = 0; cell < CELLS; cell++)
    store<f32>(out + 4 * cell, total(v128.load(sample + cell * CELL_BYTES)));
}
