// Colour classes by look-up table, run-length encoding and union-find
// (Scaramuzza, Martinelli and Siegwart 2005, section 4).
// A run is five i32: row, first column, the column after its last, class, and parent run.

const RUN: usize = 20;
const ROW: usize = 0;
const START: usize = 4;
const END: usize = 8;
const CLASS: usize = 12;
const PARENT: usize = 16;

/** Whether any of sixteen pixels has channels that differ by `chroma` or more. */
function hasColour(at: usize, chroma: v128): bool {
  const a = v128.load(at);
  const b = v128.load(at, 16);
  const c = v128.load(at, 32);
  // prettier-ignore
  const red = i8x16.shuffle(
    i8x16.shuffle(a, b, 0, 3, 6, 9, 12, 15, 18, 21, 24, 27, 30, 0, 0, 0, 0, 0),
    c, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 17, 20, 23, 26, 29);
  // prettier-ignore
  const green = i8x16.shuffle(
    i8x16.shuffle(a, b, 1, 4, 7, 10, 13, 16, 19, 22, 25, 28, 31, 0, 0, 0, 0, 0),
    c, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 18, 21, 24, 27, 30);
  // prettier-ignore
  const blue = i8x16.shuffle(
    i8x16.shuffle(a, b, 2, 5, 8, 11, 14, 17, 20, 23, 26, 29, 0, 0, 0, 0, 0, 0),
    c, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 16, 19, 22, 25, 28, 31);
  const most = i8x16.max_u(red, i8x16.max_u(green, blue));
  const least = i8x16.min_u(red, i8x16.min_u(green, blue));
  return v128.any_true(i8x16.ge_u(i8x16.sub(most, least), chroma));
}

function classOf(at: usize, table: usize): i32 {
  const r = (<usize>load<u8>(at)) >> 3;
  const g = (<usize>load<u8>(at, 1)) >> 3;
  const b = (<usize>load<u8>(at, 2)) >> 3;
  return load<u8>(table + ((r << 10) | (g << 5) | b));
}

/** Writes the runs of every class but 0, and counts them. No class has less than `minChroma`. */
export function encode(
  rgb: usize,
  width: i32,
  height: i32,
  table: usize,
  minChroma: i32,
  runs: usize,
): i32 {
  const chroma = i8x16.splat(<i8>minChroma);
  let count = 0;
  let run = runs;
  for (let y = 0; y < height; y++) {
    const row = rgb + <usize>(3 * y * width);
    let open = 0;
    for (let block = 0; block < width; block += 16) {
      if (!hasColour(row + <usize>(3 * block), chroma)) {
        open = 0;
        continue;
      }
      for (let x = block, end = min(block + 16, width); x < end; x++) {
        const kind = classOf(row + <usize>(3 * x), table);
        if (kind != 0) {
          if (kind != open) {
            run = runs + <usize>count * RUN;
            store<i32>(run, y, ROW);
            store<i32>(run, x, START);
            store<i32>(run, kind, CLASS);
            store<i32>(run, count++, PARENT);
          }
          store<i32>(run, x + 1, END);
        }
        open = kind;
      }
    }
  }
  return count;
}

function rootOf(runs: usize, index: i32): i32 {
  let parent = load<i32>(runs + <usize>index * RUN, PARENT);
  while (parent != index) {
    const grandparent = load<i32>(runs + <usize>parent * RUN, PARENT);
    store<i32>(runs + <usize>index * RUN, grandparent, PARENT);
    index = parent;
    parent = grandparent;
  }
  return index;
}

/** Points every run at the upper leftmost run of its four-connected region. */
export function merge(runs: usize, count: i32): void {
  for (let above = 0, below = 0; below < count;) {
    const a = runs + <usize>above * RUN;
    const b = runs + <usize>below * RUN;
    const rowsApart = load<i32>(b, ROW) - load<i32>(a, ROW);
    const overlaps =
      load<i32>(a, START) < load<i32>(b, END) && load<i32>(b, START) < load<i32>(a, END);
    if (rowsApart == 1 && overlaps && load<i32>(a, CLASS) == load<i32>(b, CLASS)) {
      const one = rootOf(runs, above);
      const other = rootOf(runs, below);
      store<i32>(runs + <usize>max(one, other) * RUN, min(one, other), PARENT);
    }
    if (rowsApart > 1 || (rowsApart == 1 && load<i32>(a, END) < load<i32>(b, END))) above++;
    else below++;
  }
  for (let i = 0; i < count; i++) store<i32>(runs + <usize>i * RUN, rootOf(runs, i), PARENT);
}
