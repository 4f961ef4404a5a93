import { readFile } from 'node:fs/promises';
import sharp, { type Sharp } from 'sharp';
import { checkSize } from '../../../native-bridge/video/limits';
import { inside } from '../../files/inside';
import type { SheetBox } from '../../geometry/face-sheet';
import { STILLS_FOLDER } from '../../inspection/findings';
import type { Picture } from '../document';
import type { Evidence } from '../evidence';
import { Drawing, type Dot } from './drawing';

/** 180 to the inch: sharp in print, and 500 stills still make a file that can be sent. */
const PIXELS_A_POINT = 2.5;

// No picture is read often enough to be worth the memory of keeping it.
sharp.cache(false);

/** Only a true picture: a drawing under a picture's name could refer to other files. */
export async function openPicture(folder: string, ...names: string[]): Promise<Sharp> {
  const picture = sharp(await readFile(await inside(folder, ...names)));
  const { format, width, height } = await picture.metadata();
  checkSize({ width, height }, 'still');
  if (!['jpeg', 'png', 'webp'].includes(format)) throw new Error('it is not a JPEG, PNG or WebP');
  return picture;
}

export interface PlateOrder {
  /** What a fault calls it. */
  readonly what: string;
  readonly file: string;
  readonly room: Dot;
  readonly within?: string;
  readonly pixelsAPoint?: number;
  /** The part to show, in shares of the picture. */
  readonly window?: SheetBox;
}

interface Plate {
  readonly drawing: Drawing;
  readonly picture: Picture;
}

/** A picture as large as fits, with a drawing to lay over it. */
export function readPlate(
  { folder, faults, lettering }: Evidence,
  order: PlateOrder,
): Promise<Plate | undefined> {
  const { what, file, within = STILLS_FOLDER, pixelsAPoint = PIXELS_A_POINT, window } = order;
  const [mostWidth, mostHeight] = order.room;
  return faults.attempt(`${what} (${within}/${file})`, async () => {
    const source = await openPicture(folder, within, file);
    if (window) {
      const whole = await source.metadata();
      source.extract({
        left: Math.floor(window.x * whole.width),
        top: Math.floor(window.y * whole.height),
        width: Math.max(1, Math.floor(window.width * whole.width)),
        height: Math.max(1, Math.floor(window.height * whole.height)),
      });
    }
    const { data: jpeg, info } = await source
      .resize(Math.round(mostWidth * pixelsAPoint), Math.round(mostHeight * pixelsAPoint), {
        fit: 'inside',
        withoutEnlargement: true,
      })
      .flatten({ background: '#ffffff' })
      .jpeg({ quality: 82 })
      .toBuffer({ resolveWithObject: true });
    const scale = Math.min(mostWidth / info.width, mostHeight / info.height);
    const [width, height] = [info.width, info.height].map((px) => Math.ceil(px * scale - 1e-6));
    return {
      drawing: new Drawing(width, height, lettering),
      picture: { jpeg, box: { x: 0, y: 0, width, height } },
    };
  });
}
