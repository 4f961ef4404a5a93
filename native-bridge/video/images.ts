import sharp, { type Sharp } from 'sharp';
import type { RgbImage } from './frame';
import { checkSize, PIXEL_LIMITS, type Size } from './limits';

export type { Frame, RgbImage } from './frame';

/** Cameras write JPEG with harmless flaws, which the default would refuse. */
const TOLERANT = { failOn: 'error', limitInputPixels: PIXEL_LIMITS.still.pixels } as const;

async function pixelsOf(image: Sharp): Promise<RgbImage> {
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, rgb: data };
}

function imageOf({ rgb, width, height }: RgbImage): Sharp {
  return sharp(rgb, { raw: { width, height, channels: 3 } });
}

/** Upright and in 8-bit sRGB, whatever it was saved as. What is transparent is black. */
export async function decodeImage(bytes: Uint8Array): Promise<RgbImage> {
  try {
    return await pixelsOf(sharp(bytes, TOLERANT).autoOrient().flatten().toColourspace('srgb'));
  } catch (error) {
    // sharp's own refusal names neither the size nor the limit.
    checkSize(await sizeOf(bytes).catch(() => undefined), 'still');
    throw error;
  }
}

export async function jpegSize(jpeg: Uint8Array): Promise<Size> {
  const size = await sizeOf(jpeg);
  checkSize(size, 'still');
  return size;
}

/** Reads only the header, which is safe at any size. */
async function sizeOf(bytes: Uint8Array): Promise<Size> {
  return (await sharp(bytes, { ...TOLERANT, limitInputPixels: false }).metadata()).autoOrient;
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
