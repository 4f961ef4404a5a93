import { clamp } from '../../../../electron/geometry/plane';
import type { PicturePoint } from '../../../../electron/geometry/projection';
import type { Pixels } from '../../video/pixels';

const [COLUMNS, ROWS] = [12, 8];
const REMEMBERED_PICTURES = 12;
const EVEN_GREY = 155;
const MOST_GAIN = 4;

/** The lamps' pattern. It moves with the camera, so it is what the pictures have in common. */
export class Lighting {
  readonly #greys = new Float32Array(COLUMNS * ROWS);
  #count = 0;
  /** What takes the water's cast out of each colour of the last picture. */
  balance: readonly number[] = [1, 1, 1];

  learn({ width, height, data }: Pixels): void {
    const sums = new Float32Array(COLUMNS * ROWS);
    const counts = new Float32Array(COLUMNS * ROWS);
    const totals = [1, 1, 1];
    for (let y = 0; y < height; y += 2) {
      const row = Math.floor((y * ROWS) / height) * COLUMNS;
      for (let x = 0; x < width; x += 2) {
        const cell = row + Math.floor((x * COLUMNS) / width);
        const at = 4 * (y * width + x);
        sums[cell] += (data[at] + 2 * data[at + 1] + data[at + 2]) / 4;
        counts[cell] += 1;
        for (let k = 0; k < 3; k++) totals[k] += data[at + k];
      }
    }
    const grey = (totals[0] + 2 * totals[1] + totals[2]) / 4;
    this.balance = totals.map((total) => Math.min(MOST_GAIN, grey / total));
    this.#count = Math.min(this.#count + 1, REMEMBERED_PICTURES);
    sums.forEach((sum, cell) => {
      this.#greys[cell] += (sum / Math.max(1, counts[cell]) - this.#greys[cell]) / this.#count;
    });
  }

  /** What evens the light out at a point. */
  gainAt({ x, y }: PicturePoint): number {
    const u = clamp(x * COLUMNS - 0.5, 0, COLUMNS - 1.001);
    const v = clamp(y * ROWS - 0.5, 0, ROWS - 1.001);
    const along = (cell: number): number =>
      this.#greys[cell] + (u % 1) * (this.#greys[cell + 1] - this.#greys[cell]);
    const first = Math.floor(v) * COLUMNS + Math.floor(u);
    const grey = along(first) + (v % 1) * (along(first + COLUMNS) - along(first));
    return Math.min(MOST_GAIN, EVEN_GREY / grey);
  }
}
