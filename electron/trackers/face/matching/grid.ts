import type { Lens, Pixel } from '../../../contract/lens';
import { distort, lensSlope, undistort, type Normalised } from '../../../geometry/lens';
import { areaOf, type Size } from '../../../imaging/box';
import { PATCH_PX, Patches } from '../imaging/patches';
import { chain, invert, type Slope } from '../slope';
import { depthOf, mapped, slopeAt, type Homography } from './homography';

interface Spot {
  readonly pixel: Pixel;
  readonly point: Normalised;
  /** Of the point by the pixel. */
  readonly unbend: Slope;
}

/** Where a homography puts one of the grid's patches in the other picture. */
export interface Landing {
  readonly from: Spot;
  readonly pixel: Pixel;
  readonly point: Normalised;
  /** Of the pixel by the point; and by the first picture's pixel. */
  readonly bend: Slope;
  readonly stretch: Slope;
}

/** The tangent of 60 degrees. Further off the axis, a lens smears the face too much to match. */
const MOST_REACH = 1.73;
const MOST_MISS_PX = 0.1;
/** A picture's outermost pixels are spoilt by its filters. */
const MARGIN_PX = 2;

/** Patches spread evenly over one level of a camera's pictures. Faint faces have no corners to pick. */
export class Grid {
  readonly patches: Patches;
  readonly lens: Lens;
  readonly #spots: Spot[];
  readonly #reach: number;

  constructor(size: Size, lens: Lens, count: number) {
    this.patches = new Patches(size);
    this.lens = lens;
    const stepPx = Math.sqrt(areaOf(size) / count);
    const spread = (lengthPx: number): number[] => {
      const spanPx = lengthPx - PATCH_PX - 2 * MARGIN_PX;
      const steps = Math.max(1, Math.round(spanPx / stepPx));
      const firstPx = (lengthPx - 1 - spanPx) / 2;
      return Array.from({ length: steps + 1 }, (_, i) => firstPx + (i * spanPx) / steps);
    };
    this.#spots = spread(size.height)
      .flatMap((yPx) => spread(size.width).map((xPx) => ({ xPx, yPx })))
      .flatMap((pixel) => {
        const { x, y, missPx } = undistort(lens, pixel);
        if (!(missPx < MOST_MISS_PX && Math.hypot(x, y) < MOST_REACH)) return [];
        return [{ pixel, point: { x, y }, unbend: invert(lensSlope(lens, { x, y })) }];
      });
    this.#reach = Math.max(...this.#spots.map(({ point }) => Math.hypot(point.x, point.y)));
  }

  get count(): number {
    return this.#spots.length;
  }

  /** Of the patches that land in the picture, with a margin to spare. */
  landings(homography: Homography, marginPx: number): Landing[] {
    const landings: Landing[] = [];
    for (const from of this.#spots) {
      const point = mapped(homography, from.point);
      const isAhead = depthOf(homography, from.point) > 0;
      // Beyond its reach, a lens's polynomial may turn back into the picture.
      if (!isAhead || point.x ** 2 + point.y ** 2 > (1.1 * this.#reach) ** 2) continue;
      const pixel = distort(this.lens, point);
      if (!this.patches.holds(pixel, marginPx)) continue;
      const bend = lensSlope(this.lens, point);
      const stretch = chain(bend, chain(slopeAt(homography, from.point), from.unbend));
      landings.push({ from, pixel, point, bend, stretch });
    }
    return landings;
  }
}
