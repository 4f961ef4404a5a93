import { createHash } from 'node:crypto';
import sharp from 'sharp';
import { PIXEL_LIMITS } from '../../native-bridge/video/limits';
import type { KeptPicture } from '../contract/drawing';
import { writeAtomically } from '../files/atomic';
import { inside } from '../files/inside';
import { STILLS_FOLDER } from './findings';

/** Ample for a cover page, and enough to read the lettering of a whole sheet. */
const MAX_SIDES_PX = { logo: 1200, drawing: 4096 };

/** A user's file, by its copy's path and their name for it, and the inspection that is to keep it. */
export interface BroughtPicture {
  readonly path: string;
  readonly name: string;
  readonly folder: string;
}

/** Keeps a picture of any usual kind among the inspection's stills, as a PNG. */
async function keepPicture(
  kind: keyof typeof MAX_SIDES_PX,
  { path, name, folder }: BroughtPicture,
): Promise<KeptPicture> {
  const { data: png, info } = await sharp(path, { limitInputPixels: PIXEL_LIMITS.still.pixels })
    .rotate()
    .resize(MAX_SIDES_PX[kind], MAX_SIDES_PX[kind], { fit: 'inside', withoutEnlargement: true })
    .png()
    .toBuffer({ resolveWithObject: true })
    .catch((cause: unknown) => {
      throw new Error(
        `${name} is not a picture that can be read. Use PNG, JPEG or SVG, of at most ${PIXEL_LIMITS.still.words}.`,
        { cause },
      );
    });
  const file = `${kind}-${createHash('sha256').update(png).digest('hex').slice(0, 8)}.png`;
  await writeAtomically(await inside(folder, STILLS_FOLDER, file), png);
  return { file, width: info.width, height: info.height };
}

/** Returns the name of the file that was kept. */
export const keepLogo = async (picture: BroughtPicture): Promise<string> =>
  (await keepPicture('logo', picture)).file;

export const keepDrawing = (picture: BroughtPicture): Promise<KeptPicture> =>
  keepPicture('drawing', picture);
