import { spotOf } from '../../../../electron/contract/place';
import type { ViewSample } from '../../../../electron/contract/samples';
import { gapBetween } from '../../../../electron/geometry/area';
import type { FaceSheet } from '../../../../electron/geometry/face-sheet';
import { PictureWorker } from '../../video/picture-worker';
import type { Limits } from './mosaic-painter';
import { TILE_PX } from './tiles';

export interface Painting {
  readonly view: ViewSample;
  readonly limits: Limits;
}

/** The tiles that a picture has changed. If the pixels have grown, that is all of them. */
export interface Painted {
  readonly pixelM: number;
  readonly tiles: readonly { column: number; row: number; image: ImageBitmap }[];
}

/** A picture is painted when the camera has moved this share of its stand-off, or after this long. */
const STRIDE = { share: 0.2, seconds: 4 } as const;

/** Whether a picture counts as seen, and adds enough to the last that was painted. */
export function isWorthPainting({ view, limits }: Painting, last?: ViewSample): boolean {
  const [spot, lastSpot] = [spotOf(view), last && spotOf(last)];
  const isWithin = view.speedMps <= limits.maxSpeedMps && view.standOffM < limits.maxRangeM;
  if (!spot || !isWithin || view.isObscured) return false;
  return (
    !last ||
    !lastSpot ||
    gapBetween(spot, lastSpot) >= STRIDE.share * view.standOffM ||
    Math.abs(view.timeS - last.timeS) >= STRIDE.seconds
  );
}

/** The mosaic that grows in a dive. A worker paints it, and this holds its tiles for drawing. */
export class LiveMosaic {
  readonly #worker = new PictureWorker<Painting, Painted>(
    () => new Worker(new URL('./mosaic.worker.ts', import.meta.url)),
  );
  readonly #tiles = new Map<string, Painted['tiles'][number]>();
  readonly #lastViews = new Map<string, ViewSample>();
  #pixelM = 0;

  /** Says whether the picture on the canvas was painted. */
  async offer(canvas: HTMLCanvasElement, painting: Painting): Promise<boolean> {
    const { view } = painting;
    if (!isWorthPainting(painting, this.#lastViews.get(view.camera))) return false;
    const painted = await this.#worker.ask(canvas, painting);
    if (!painted) return false;
    this.#lastViews.set(view.camera, view);
    if (painted.pixelM !== this.#pixelM) this.#forgetTiles();
    this.#pixelM = painted.pixelM;
    for (const tile of painted.tiles) {
      const key = `${tile.column} ${tile.row}`;
      this.#tiles.get(key)?.image.close();
      this.#tiles.set(key, tile);
    }
    return true;
  }

  /** On a canvas that fills the sheet's frame. */
  draw(canvas: HTMLCanvasElement, sheet: FaceSheet): void {
    const { x, y, width, height } = sheet.frame;
    // Whole pixels of the screen, or a line would show between tiles.
    const whole = (cssPx: number): number => Math.round(cssPx * devicePixelRatio);
    Object.assign(canvas, { width: whole(width), height: whole(height) });
    const context = canvas.getContext('2d');
    if (!context) return;
    context.imageSmoothingQuality = 'medium';
    const tileM = TILE_PX * this.#pixelM;
    for (const { column, row, image } of this.#tiles.values()) {
      const [from, to] = [0, 1].map((i) => whole(sheet.x((column + i) * tileM) - x));
      const [top, bottom] = [0, 1].map((i) => whole(sheet.y(-(row + i) * tileM) - y));
      context.setTransform((to - from) / TILE_PX, 0, 0, (bottom - top) / TILE_PX, from, top);
      context.drawImage(image, 0, 0);
    }
  }

  dispose(): void {
    this.#worker.dispose();
    this.#forgetTiles();
  }

  #forgetTiles(): void {
    for (const { image } of this.#tiles.values()) image.close();
    this.#tiles.clear();
  }
}
