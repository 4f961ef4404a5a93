import type { Xy } from '../../contract/box';
import { clamp01 } from '../face/patch';
import type { Colour, ShoreView } from './view';

/** Each row of pixels is cut this many times, to smooth sloping edges. */
const CUTS = 3;

/** Paints over an RGB picture. */
export class Canvas {
  readonly #cover: Float32Array;

  constructor(
    readonly view: ShoreView,
    readonly rgb: Uint8ClampedArray,
  ) {
    this.#cover = new Float32Array(view.width);
  }

  tint(x: number, y: number, colour: Colour, opacity: number): void {
    const { rgb } = this;
    const at = 3 * (y * this.view.width + x);
    for (let c = 0; c < 3; c++) rgb[at + c] += opacity * (colour[c] - rgb[at + c]);
  }

  /** A convex polygon. */
  fill(corners: readonly Xy[], colour: Colour, opacity?: (x: number, y: number) => number): void {
    const { width, height } = this.view;
    const range = (values: number[], limit: number): number[] => [
      Math.max(0, Math.floor(Math.min(...values))),
      Math.min(limit, Math.ceil(Math.max(...values))),
    ];
    const [left, right] = range(
      corners.map(({ x }) => x),
      width,
    );
    const [top, bottom] = range(
      corners.map(({ y }) => y),
      height,
    );
    if (left >= right) return;

    const cover = this.#cover;
    for (let y = top; y < bottom; y++) {
      cover.fill(0, left, right);
      for (let cut = 0; cut < CUTS; cut++) {
        const [from, to] = spanAt(corners, y + (cut + 0.5) / CUTS);
        for (let x = Math.max(left, Math.floor(from)); x < Math.min(right, to); x++) {
          cover[x] += clamp01(Math.min(x + 1, to) - Math.max(x, from)) / CUTS;
        }
      }
      for (let x = left; x < right; x++) {
        if (cover[x] > 0) this.tint(x, y, colour, cover[x] * (opacity?.(x, y) ?? 1));
      }
    }
  }
}

function spanAt(corners: readonly Xy[], y: number): [from: number, to: number] {
  let [from, to] = [Infinity, -Infinity];
  for (let i = 0; i < corners.length; i++) {
    const [a, b] = [corners[i], corners[(i + 1) % corners.length]];
    if (a.y > y === b.y > y) continue;
    const x = a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y);
    [from, to] = [Math.min(from, x), Math.max(to, x)];
  }
  return [from, to];
}
