import sharp from 'sharp';
import type { RgbImage } from '../../native-bridge/video/images';
import { COLUMNS, ROWS, type Overlay } from './overlay';

const CELL_PX = 8;
const [WIDTH, HEIGHT] = [COLUMNS * CELL_PX, ROWS * CELL_PX];
const SURROUNDINGS_PX = 4;
/** In grey levels. Nothing on a face is this much brighter at one pixel of so many key frames. */
const BRIGHTER = 30;
const LEAST_FRAMES = 6;

/** Finds burnt-in text and cross hairs, as what is bright at the same place in all of a camera's frames. */
export class OverlayFinder {
  /** By how much each pixel has outshone its surroundings, at the least. */
  readonly #least = new Int16Array(WIDTH * HEIGHT).fill(255);
  #count = 0;

  async add({ rgb, width, height }: RgbImage): Promise<void> {
    const grey = await sharp(rgb, { raw: { width, height, channels: 3 } })
      .resize(WIDTH, HEIGHT, { fit: 'fill' })
      .greyscale()
      .raw()
      .toBuffer();
    const around = await sharp(grey, { raw: { width: WIDTH, height: HEIGHT, channels: 1 } })
      .blur(SURROUNDINGS_PX)
      .greyscale()
      .raw()
      .toBuffer();
    const least = this.#least;
    for (let i = 0; i < least.length; i++) least[i] = Math.min(least[i], grey[i] - around[i]);
    this.#count++;
  }

  /** The cells beside each are taken too, for outlines and for digits that change. */
  get overlay(): Overlay | undefined {
    if (this.#count < LEAST_FRAMES) return undefined;
    const cells = new Uint8Array(COLUMNS * ROWS);
    this.#least.forEach((excess, i) => {
      if (excess < BRIGHTER) return;
      const [column, row] = [i % WIDTH, i / WIDTH].map((px) => Math.floor(px / CELL_PX));
      for (let y = Math.max(0, row - 1); y <= Math.min(ROWS - 1, row + 1); y++)
        cells.fill(
          1,
          y * COLUMNS + Math.max(0, column - 2),
          y * COLUMNS + Math.min(COLUMNS, column + 3),
        );
    });
    return cells.includes(1) ? cells : undefined;
  }
}
