import {
  clamp,
  fromFrame,
  radians,
  toFrame,
  type Point,
  type Pose,
} from '../../../electron/geometry/plane';
import type { Size } from '../../shell/drawing';

export type Pixel = readonly [x: number, y: number];

/** What the fan must show. */
export interface Coverage {
  readonly rangeM: number;
  /** How far from the bow the beams reach, either way. */
  readonly halfSectorRad: number;
}

const MARGIN_PX = { labelled: 32, small: 10 } as const;
const SMALL_PX = 300;
const RING_STEPS = [1, 2, 5, 10];

/** Maps the level plane of the world onto the sonar panel. */
export class FanView {
  /** At the vehicle, and pointing up the screen. */
  readonly frame: Pose;
  readonly origin: Pixel;
  readonly pixelsPerM: number;
  /** A small one has no room to name its bearings. */
  readonly isSmall: boolean;

  constructor(
    readonly size: Size,
    readonly coverage: Coverage,
    readonly vehicle: Pose,
    up: 'bow' | 'north',
  ) {
    this.frame = up === 'bow' ? vehicle : { ...vehicle, headingRad: 0 };
    // North-up leaves room for a full turn, so that the picture holds still as the vehicle turns.
    const halfRad = up === 'bow' ? coverage.halfSectorRad : Math.PI;
    const widthM = 2 * coverage.rangeM * Math.sin(Math.min(halfRad, radians(90)));
    const heightM = coverage.rangeM * (1 + Math.max(0, -Math.cos(halfRad)));
    this.isSmall = size.height < SMALL_PX;
    const marginPx = this.isSmall ? MARGIN_PX.small : MARGIN_PX.labelled;
    this.pixelsPerM = Math.max(
      1e-3,
      Math.min((size.width - 2 * marginPx) / widthM, (size.height - 2 * marginPx) / heightM),
    );
    const topPx = (size.height - heightM * this.pixelsPerM) / 2;
    this.origin = [size.width / 2, topPx + coverage.rangeM * this.pixelsPerM];
  }

  pixelOf(point: Point): Pixel {
    const { xM, yM } = toFrame(this.frame, point);
    return [this.origin[0] + yM * this.pixelsPerM, this.origin[1] - xM * this.pixelsPerM];
  }

  pointAt([x, y]: Pixel): Point {
    const [originX, originY] = this.origin;
    return fromFrame(this.frame, {
      xM: (originY - y) / this.pixelsPerM,
      yM: (x - originX) / this.pixelsPerM,
    });
  }

  /** The nearest pixel that is on the panel. */
  within([x, y]: Pixel): Pixel {
    return [clamp(x, 0, this.size.width), clamp(y, 0, this.size.height)];
  }
}

/** Up to six round distances within a range. */
export function ringsWithin(rangeM: number): number[] {
  const decade = 10 ** Math.floor(Math.log10(rangeM / 6));
  const stepM = decade * (RING_STEPS.find((step) => 6 * step * decade >= rangeM) ?? 10);
  const length = Math.floor((1.02 * rangeM) / stepM);
  return Array.from({ length }, (_, i) => Number(((i + 1) * stepM).toPrecision(3)));
}
