export interface RgbImage {
  readonly width: number;
  readonly height: number;
  /** Three bytes a pixel, row by row from the top left, with no padding. */
  readonly rgb: Uint8Array;
}

export interface Frame extends RgbImage {
  /** From 0. */
  readonly index: number;
  readonly timeS: number;
}
