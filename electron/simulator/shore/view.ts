import type { Xy } from '../../contract/box';

export type ShoreLight = 'day' | 'infrared';
export type Colour = readonly [red: number, green: number, blue: number];
/** Right of the camera, away from it, and up from the water. */
export type Spot = readonly [rightM: number, awayM: number, upM: number];

const CAMERA_HEIGHT_M = 12;
/** Shares of the picture's height: where level rays land, and where the far shore meets the water. */
export const HORIZON = 0.27;
export const SHORELINE = 0.3;

/** The same scene fills a picture of any size. */
export class ShoreView {
  constructor(
    readonly width: number,
    readonly height: number,
  ) {}

  project([rightM, awayM, upM]: Spot): Xy {
    return {
      x: this.width * (0.5 + (0.9 * rightM) / awayM),
      y: this.height * (HORIZON + (1.6 * (CAMERA_HEIGHT_M - upM)) / awayM),
    };
  }
}

export function mix(from: Colour, to: Colour, share: number): Colour {
  const channel = (c: number): number => from[c] + share * (to[c] - from[c]);
  return [channel(0), channel(1), channel(2)];
}

export function grey(level: number): Colour {
  return [level, level, level];
}
