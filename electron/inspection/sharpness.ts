import sharp from 'sharp';
import type { RgbImage } from '../../native-bridge/video/frame';
import { clamp } from '../geometry/plane';
import type { PicturePoint } from '../geometry/projection';

/** Of the picture's width and height. Frames are compared on the same piece of the face. */
const WINDOW_SHARE = 0.3;
/** Without it, a sensor's noise would pass for detail. */
const NOISE_BLUR_PX = 1;

/** The RMS gradient about a point, over the brightness there. It means something only beside another. */
export async function sharpnessAt(
  { rgb, width, height }: RgbImage,
  { x, y }: PicturePoint = { x: 0.5, y: 0.5 },
): Promise<number> {
  const [across, down] = [width, height].map((px) => Math.ceil(WINDOW_SHARE * px));
  const grey = await sharp(rgb, { raw: { width, height, channels: 3 } })
    .extract({
      left: Math.round(clamp(x * width - across / 2, 0, width - across)),
      top: Math.round(clamp(y * height - down / 2, 0, height - down)),
      width: across,
      height: down,
    })
    .greyscale()
    .blur(NOISE_BLUR_PX)
    .raw()
    .toBuffer();
  let [squares, light, count] = [0, 0, 0];
  for (let row = 1; row < down; row++) {
    for (let i = row * across + 1; i < (row + 1) * across; i++, count++) {
      squares += (grey[i] - grey[i - 1]) ** 2 + (grey[i] - grey[i - across]) ** 2;
      light += grey[i];
    }
  }
  return light > 0 ? Math.sqrt(squares * count) / light : 0;
}
