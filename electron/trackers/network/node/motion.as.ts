/** A block is 16 pixels square: three vectors of RGB across. */
const BLOCK_BYTES = 48;
const BLOCK_ROWS = 16;
/** The reference keeps seven bits of fraction, so that it can follow a slow change. */
const FRACTION_BITS = 7;

/**
 * Adds to each block's count the colour values that differ from the reference by more than the
 * threshold, and moves the reference towards the picture by rate / 32768.
 */
export function compare(
  picture: usize,
  reference: usize,
  counts: usize,
  blocksAcross: i32,
  rows: i32,
  threshold: i32,
  rate: i32,
): void {
  const limit = i16x8.splat(<i16>(threshold << FRACTION_BITS));
  const share = i16x8.splat(<i16>rate);
  for (let row = 0; row < rows; row++) {
    let count = counts + 2 * (row / BLOCK_ROWS) * blocksAcross;
    for (let block = 0; block < blocksAcross; block++) {
      let changed = 0;
      for (let byte = 0; byte < BLOCK_BYTES; byte += 8) {
        const old = v128.load(reference);
        const difference = i16x8.sub(i16x8.shl(v128.load8x8_u(picture), FRACTION_BITS), old);
        changed += popcnt(i16x8.bitmask(i16x8.gt_s(i16x8.abs(difference), limit)));
        v128.store(reference, i16x8.add(old, i16x8.q15mulr_sat_s(difference, share)));
        picture += 8;
        reference += 16;
      }
      store<u16>(count, load<u16>(count) + <u16>changed);
      count += 2;
    }
  }
}
