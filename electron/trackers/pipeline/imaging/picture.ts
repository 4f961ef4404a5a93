import type { RgbImage } from '../../../../native-bridge/video/frame';
import type { Pixel } from '../../../contract/pipeline';
import { Kernels } from '../../../imaging/kernels';
import wasm from './pixels.as.ts?wasm';

/** Larger frames are shrunk to about the paper's 370 by 200, which its lengths in pixels suit. */
const WORKING_AREA_PX = 74_000;
/** Of (3), which is stable up to 0.25. */
const DIFFUSION_STEP = 0.2;
/** The most angles in half a turn that a Hough space may have. */
const MOST_ANGLES = 180;

/** How much of red, green and blue. */
export type Channel = readonly [red: number, green: number, blue: number];

type Exports = Record<
  'shrink' | 'mix' | 'diffuse' | 'sobel' | 'countStrokes' | 'listSlopes' | 'vote',
  (...numbers: number[]) => number
>;
type Floats =
  | 'colours'
  | 'grey'
  | 'mask'
  | 'gx'
  | 'gy'
  | 'magnitude'
  | 'west'
  | 'north'
  | 'voters'
  | 'votes'
  | 'window'
  | 'cos'
  | 'sin'
  | 'start'
  | 'sign';
type Buffers = Record<Floats, Float32Array> &
  Record<'rgb' | 'strokes', Uint8Array> & { sums: Uint16Array };

/** Frames of one size at the working scale, with every buffer that their processing needs. */
export class PipeImage {
  /** Pixels of the frame to one of these. */
  readonly factor: number;
  /** A multiple of four, for which up to three columns are left off the right. */
  readonly width: number;
  readonly height: number;
  /** The middle of the frame. */
  readonly centre: Pixel;
  /** No pixel is further from the centre. */
  readonly radius: number;
  readonly buffers: Buffers;
  readonly run: Exports;
  readonly #frameWidth: number;

  constructor(frame: Pick<RgbImage, 'width' | 'height'>) {
    const area = frame.width * frame.height;
    const factor = (this.factor = Math.max(1, Math.round(Math.sqrt(area / WORKING_AREA_PX))));
    const width = (this.width = Math.floor(frame.width / factor) & ~3);
    const height = (this.height = Math.floor(frame.height / factor));
    this.centre = { x: frame.width / factor / 2 - 0.5, y: frame.height / factor / 2 - 0.5 };
    this.radius = Math.ceil(Math.hypot(frame.width, frame.height) / factor / 2) + 1;
    this.#frameWidth = frame.width;

    const kernels = new Kernels<Exports>(wasm);
    const plane = [Float32Array, width * height] as const;
    const table = [Float32Array, 3 * MOST_ANGLES] as const;
    this.run = kernels.run;
    this.buffers = kernels.layOut({
      rgb: [Uint8Array, 3 * area],
      sums: [Uint16Array, 3 * frame.width],
      colours: [Float32Array, 3 * width * height],
      strokes: [Uint8Array, (width / 4) * Math.ceil(height / 4)],
      voters: [Float32Array, 4 * width * height],
      votes: [Float32Array, MOST_ANGLES * (2 * this.radius + 3)],
      ...{ grey: plane, mask: plane, gx: plane, gy: plane, magnitude: plane },
      west: [Float32Array, width + 1],
      north: [Float32Array, width],
      ...{ window: table, cos: table, sin: table, start: table, sign: table },
    });
    this.unmask(1, 1, width - 1, height - 1);
  }

  load(pixels: Uint8Array): void {
    const { rgb, sums, colours } = this.buffers;
    rgb.set(pixels);
    this.run.shrink(
      rgb.byteOffset,
      3 * this.#frameWidth,
      this.factor,
      sums.byteOffset,
      colours.byteOffset,
      this.width,
      this.height,
    );
  }

  /** Leaves gradients only inside a box, whose right and bottom are not part of it. */
  unmask(left: number, top: number, right: number, bottom: number): void {
    const mask = this.buffers.mask.fill(0);
    if (right <= left) return;
    for (let y = top; y < bottom; y++) mask.fill(1, y * this.width + left, y * this.width + right);
  }

  select(channel: Channel): void {
    const { colours, grey } = this.buffers;
    this.run.mix(colours.byteOffset, grey.length, ...channel, grey.byteOffset);
  }

  /** Smooths the channel, but not across steps much higher than `k` levels. */
  diffuse(k: number, iterations: number): void {
    const { grey, west, north } = this.buffers;
    this.run.diffuse(
      grey.byteOffset,
      this.width,
      this.height,
      k,
      DIFFUSION_STEP,
      iterations,
      west.byteOffset,
      north.byteOffset,
    );
  }

  sobel(): void {
    const { grey, mask, gx, gy, magnitude } = this.buffers;
    this.run.sobel(
      grey.byteOffset,
      mask.byteOffset,
      this.width,
      this.height,
      gx.byteOffset,
      gy.byteOffset,
      magnitude.byteOffset,
    );
  }

  /** Whether a point is in the picture and not masked. */
  shows(x: number, y: number): boolean {
    if (!(x >= 0 && y >= 0 && x < this.width - 1 && y < this.height - 1)) return false;
    return this.buffers.mask[Math.round(y) * this.width + Math.round(x)] > 0;
  }

  /** The gradient along a direction, interpolated; 0 outside the picture. */
  slope(x: number, y: number, alongX: number, alongY: number): number {
    const { width, height } = this;
    if (!(x >= 0 && y >= 0 && x < width - 1 && y < height - 1)) return 0;
    const { gx, gy } = this.buffers;
    const at = (y | 0) * width + (x | 0);
    const right = x - (x | 0);
    const down = y - (y | 0);
    const a = gx[at] * alongX + gy[at] * alongY;
    const b = gx[at + 1] * alongX + gy[at + 1] * alongY;
    const c = gx[at + width] * alongX + gy[at + width] * alongY;
    const d = gx[at + width + 1] * alongX + gy[at + width + 1] * alongY;
    return (a + right * (b - a)) * (1 - down) + (c + right * (d - c)) * down;
  }
}
