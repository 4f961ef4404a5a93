import type { RgbImage } from '../../../../native-bridge/video/frame';
import { areaOf, type Size } from '../../../imaging/box';
import { RegionGrower } from '../../../imaging/region-grower';
import type { ColourTest } from './colour';

/** Edges are pixels of the box itself. */
export interface PixelBounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface Region extends PixelBounds {
  /** The centroid. */
  readonly xPx: number;
  readonly yPx: number;
  readonly pixels: number;
}

/** Finds regions of the marker's colour, joined through eight neighbours, in pictures of one size. */
export class MarkerRegions {
  readonly #isMarker: ColourTest;
  readonly #grower: RegionGrower;
  /** The picture in which each pixel was last taken, so that nothing need be wiped between them. */
  readonly #takenIn: Uint32Array;
  #picture = 1;

  constructor(size: Size, isMarker: ColourTest) {
    this.#isMarker = isMarker;
    this.#grower = new RegionGrower(size, 8);
    this.#takenIn = new Uint32Array(areaOf(size));
  }

  /** Makes ready for another picture. */
  clear(): void {
    this.#picture++;
  }

  /** The whole of each region that reaches into the box, unless it has been given already. */
  regionsIn({ width, height, rgb }: RgbImage, { left, top, right, bottom }: PixelBounds): Region[] {
    const claim = (pixel: number): boolean => this.#take(rgb, pixel);
    const regions: Region[] = [];
    for (let y = top; y <= Math.min(bottom, height - 1); y++) {
      const last = y * width + Math.min(right, width - 1);
      for (let pixel = y * width + left; pixel <= last; pixel++) {
        if (this.#take(rgb, pixel)) regions.push(measure(this.#grower.grow(pixel, claim), width));
      }
    }
    return regions;
  }

  #take(rgb: Uint8Array, pixel: number): boolean {
    if (!this.#isMarker(rgb, pixel) || this.#takenIn[pixel] === this.#picture) return false;
    this.#takenIn[pixel] = this.#picture;
    return true;
  }
}

function measure(members: Int32Array, width: number): Region {
  let [left, top, right, bottom, sumX, sumY] = [Infinity, Infinity, 0, 0, 0, 0];
  for (const at of members) {
    const x = at % width;
    const y = (at - x) / width;
    sumX += x;
    sumY += y;
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  const pixels = members.length;
  return { left, top, right, bottom, pixels, xPx: sumX / pixels, yPx: sumY / pixels };
}
