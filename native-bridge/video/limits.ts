export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A few bytes can claim a picture that would fill the memory. */
export const PIXEL_LIMITS = {
  still: { pixels: 100e6, words: '100 megapixels' },
  video: { pixels: 8192 * 8192, words: '8192 x 8192 pixels for video' },
} as const;

export class TooLarge extends Error {}

/** A size that is not known passes: whatever decodes the picture has the same limit. */
export function checkSize(size: Size | undefined, kind: keyof typeof PIXEL_LIMITS): void {
  const { pixels, words } = PIXEL_LIMITS[kind];
  if (!size || size.width * size.height <= pixels) return;
  throw new TooLarge(`a picture of ${size.width} x ${size.height} is over the limit of ${words}`);
}
