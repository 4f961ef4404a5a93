import type { Mirror } from '../../../electron/contract/conic';
import { TURN_RAD } from '../../../electron/geometry/plane';

const WIDTH = 720;
const HEIGHT = 160;

/** Unwraps the mirror: bearing grows to the right, and the rim, which looks highest, is on top. */
export class Panorama {
  readonly #target: CanvasRenderingContext2D | null;
  readonly #source = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  readonly #image = new ImageData(WIDTH, HEIGHT);

  constructor(canvas: HTMLCanvasElement) {
    this.#target = Object.assign(canvas, { width: WIDTH, height: HEIGHT }).getContext('2d');
  }

  paint(picture: ImageBitmap, { xPx, yPx, radiusPx }: Mirror, isMirrored: boolean): void {
    const { width, height } = picture;
    const source = this.#source;
    if (!source) return;
    if (source.canvas.width !== width || source.canvas.height !== height) {
      Object.assign(source.canvas, { width, height });
    }
    source.drawImage(picture, 0, 0);
    const from = new Uint32Array(source.getImageData(0, 0, width, height).data.buffer);
    const to = new Uint32Array(this.#image.data.buffer);
    for (let column = 0; column < WIDTH; column++) {
      const angleRad = ((isMirrored ? -1 : 1) * TURN_RAD * (column + 0.5)) / WIDTH;
      const [cos, sin] = [Math.cos(angleRad), Math.sin(angleRad)];
      for (let row = 0; row < HEIGHT; row++) {
        const outPx = radiusPx * (1 - (row + 0.5) / HEIGHT);
        const x = Math.round(xPx + outPx * cos);
        const y = Math.round(yPx - outPx * sin);
        to[row * WIDTH + column] =
          x >= 0 && x < width && y >= 0 && y < height ? from[y * width + x] : 0;
      }
    }
    this.#target?.putImageData(this.#image, 0, 0);
  }

  dispose(): void {
    this.#target?.reset();
  }
}
