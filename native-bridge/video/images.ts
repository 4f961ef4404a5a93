import sharp, { type Sharp } from 'sharp';
import type { RgbImage } from './frame';

export type { Frame, RgbImage } from './frame';

/** Cameras write JPEG with harmless flaws, which the default would refuse. */
const TOLERANT = { failOn: 'error' } as const;

async function pixelsOf(image: Sharp): Promise<RgbImage> {
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, rgb: data };
}

function imageOf({ rgb, width, height }: RgbImage): Sharp {
  return sharp(rgb, { raw: { width, height, channels: 3 } });
}

/** Upright and in 8-bit sRGB, whatever it was saved as. What is transparent is black. */
export function decodeImage(bytes: Uint8Array): Promise<RgbImage> {
  return pixelsOf(sharp(bytes, TOLERANT).autoOrient().flatten().toColourspace('srgb'));
}

export async function jpegSize(jpeg: Uint8Array): Promise<{ width: number; height: number }> {
  return (await sharp(jpeg, TOLERANT).metadata()).autoOrient;
}

export function encodeJpeg(
  rgb: Uint8Array,
  width: number,
  height: number,
  quality = 80,
): Promise<Uint8Array> {
  return imageOf({ rgb, width, height }).jpeg({ quality, optimiseCoding: false }).toBuffer();
}

export async function turned(image: RgbImage, clockwiseDeg: number): Promise<RgbImage> {
  return clockwiseDeg === 0 ? image : pixelsOf(imageOf(image).rotate(clockwiseDeg));
}
