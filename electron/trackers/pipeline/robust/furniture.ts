import type { PipeImage } from '../imaging/picture';

/** Video black is 0 or 16, and compression adds to it. */
const MOST_BAR_LEVEL = 26;
/** A bar may carry a caption. */
const LEAST_BAR_SHARE = 0.7;
/** The edge of a bar rings, smoothing spreads it, and analogue video has dim borders of its own. */
const MARGIN_PX = 8;
const CELL_PX = 4;
const STROKE_LEVELS = 45;
/** A line of text is at least this many cells with strokes, with gaps of two cells at most. */
const LEAST_TEXT_CELLS = 6;
const MOST_GAP_CELLS = 2;
const LEAST_STROKES_A_CELL = 2;

/** Masks what the video system added to the scene: letterbox bars and lines of text. */
export function maskFurniture(picture: PipeImage): void {
  maskBars(picture);
  maskText(picture);
}

function maskBars(picture: PipeImage): void {
  const { width, height } = picture;
  const { colours, grey } = picture.buffers;
  const isBar = (first: number, stride: number, count: number): boolean => {
    let black = 0;
    for (let i = 0, at = first; i < count; i++, at += stride) {
      const level = Math.max(colours[at], colours[at + grey.length], colours[at + 2 * grey.length]);
      if (level < MOST_BAR_LEVEL) black++;
    }
    return black > LEAST_BAR_SHARE * count;
  };
  const inset = (size: number, isBarAt: (depth: number) => boolean): number => {
    let depth = 0;
    while (depth < 0.4 * size && isBarAt(depth)) depth++;
    return depth + MARGIN_PX;
  };
  picture.unmask(
    inset(width, (x) => isBar(x, width, height)),
    inset(height, (y) => isBar(y * width, 1, width)),
    width - inset(width, (x) => isBar(width - 1 - x, width, height)),
    height - inset(height, (y) => isBar((height - 1 - y) * width, 1, width)),
  );
}

/** Text is a level run of thin, bold, upright strokes, which water lets little else be. */
function maskText({ width, height, buffers, run }: PipeImage): void {
  const { colours, strokes, mask } = buffers;
  strokes.fill(0);
  run.countStrokes(colours.byteOffset, width, height, STROKE_LEVELS, strokes.byteOffset);

  const columns = width / CELL_PX;
  for (let row = 0; row * columns < strokes.length; row++) {
    let [first, last, count] = [0, -Infinity, 0];
    for (let column = 0; column < columns; column++) {
      if (strokes[row * columns + column] < LEAST_STROKES_A_CELL) continue;
      if (column - last > MOST_GAP_CELLS + 1) [first, count] = [column, 0];
      last = column;
      if (++count < LEAST_TEXT_CELLS) continue;
      const left = Math.max(0, first - 2) * CELL_PX;
      const right = Math.min(columns, last + 3) * CELL_PX;
      for (let y = Math.max(0, row - 3) * CELL_PX; y < Math.min(height, (row + 4) * CELL_PX); y++) {
        mask.fill(0, y * width + left, y * width + right);
      }
    }
  }
}
