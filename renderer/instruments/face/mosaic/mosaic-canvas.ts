import type { FaceSheet } from '../../../../electron/geometry/face-sheet';
import { TILE_PX, type Tile, type Tiles } from './tiles';

/** Draws tiles where a sheet has them, on a canvas that fills the sheet's frame. */
export class MosaicCanvas {
  #images = new WeakMap<Tile, { readonly image: OffscreenCanvas; version: number }>();

  constructor(private readonly canvas: HTMLCanvasElement) {}

  draw({ all, pixelM }: Tiles, sheet: FaceSheet): void {
    const { x, y, width, height } = sheet.frame;
    // Whole pixels of the screen, or a line would show between tiles.
    const whole = (cssPx: number): number => Math.round(cssPx * devicePixelRatio);
    Object.assign(this.canvas, { width: whole(width), height: whole(height) });
    const context = this.canvas.getContext('2d');
    if (!context) return;
    context.imageSmoothingQuality = 'medium';
    const tileM = TILE_PX * pixelM;
    for (const tile of all) {
      const [from, to] = [0, 1].map((i) => whole(sheet.x((tile.column + i) * tileM) - x));
      const [top, bottom] = [0, 1].map((i) => whole(sheet.y(-(tile.row + i) * tileM) - y));
      context.setTransform((to - from) / TILE_PX, 0, 0, (bottom - top) / TILE_PX, from, top);
      context.drawImage(this.#imageOf(tile), 0, 0);
    }
  }

  dispose(): void {
    this.#images = new WeakMap();
  }

  #imageOf(tile: Tile): OffscreenCanvas {
    const kept = this.#images.get(tile) ?? {
      image: new OffscreenCanvas(TILE_PX, TILE_PX),
      version: 0,
    };
    if (kept.version !== tile.version)
      kept.image.getContext('2d')?.putImageData(new ImageData(tile.colours, TILE_PX), 0, 0);
    kept.version = tile.version;
    this.#images.set(tile, kept);
    return kept.image;
  }
}
