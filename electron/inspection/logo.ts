import { createHash } from 'node:crypto';
import sharp from 'sharp';
import { PIXEL_LIMITS } from '../../native-bridge/video/limits';
import { writeAtomically } from '../files/atomic';
import { inside } from '../files/inside';
import { STILLS_FOLDER } from './findings';

/** Ample for a cover page. */
const MAX_SIDE_PX = 1200;

/** Keeps a picture of any usual kind in the inspection as a PNG, and returns that file's name. */
export async function keepLogo({
  path,
  name,
  folder,
}: {
  path: string;
  name: string;
  folder: string;
}): Promise<string> {
  const png = await sharp(path, { limitInputPixels: PIXEL_LIMITS.still.pixels })
    .rotate()
    .resize(MAX_SIDE_PX, MAX_SIDE_PX, { fit: 'inside', withoutEnlargement: true })
    .png()
    .toBuffer()
    .catch((cause: unknown) => {
      throw new Error(
        `${name} is not a picture that can be read. Use PNG, JPEG or SVG, of at most ${PIXEL_LIMITS.still.words}.`,
        {
          cause,
        },
      );
    });
  const file = `logo-${createHash('sha256').update(png).digest('hex').slice(0, 8)}.png`;
  await writeAtomically(await inside(folder, STILLS_FOLDER, file), png);
  return file;
}
