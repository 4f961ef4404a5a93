import sharp, { type OverlayOptions, type Sharp } from 'sharp';
import type { Underlay } from '../../contract/drawing';
import type { FaceSheet } from '../../geometry/face-sheet';
import { underlayMatrix } from '../../geometry/underlay';
import { STILLS_FOLDER } from '../../inspection/findings';
import type { Picture } from '../document';
import type { Evidence } from '../evidence';
import type { MosaicPart, MosaicTiles } from './mosaic-tiles';
import { openPicture } from './pictures';

const WHITE = { background: '#ffffff' };
/** Without tables of its own, the encoder need not hold the whole picture. */
const JPEG = { quality: 82, optimiseCoding: false };
/** Faded, so that what is drawn over it stands out. */
const UNDERLAY = { opacity: 0.6, pixelsAPoint: 4 };

/** The pictures that lie under a drawing of the face. */
export interface Layers {
  readonly mosaic?: MosaicTiles;
  /** The user's own drawing, and its picture as a data URL. */
  readonly underlay?: Underlay & { readonly url: string };
}

export interface Backdrop {
  readonly picture: Picture;
  /** Absent if none of the mosaic is in it. */
  readonly mosaicPixelM?: number;
}

export async function readUnderlay(evidence: Evidence): Promise<Layers['underlay']> {
  const { folder, underlay, faults } = evidence;
  if (!underlay) return undefined;
  return faults.attempt(`The drawing (${STILLS_FOLDER}/${underlay.file})`, async () => {
    const picture = await openPicture(folder, STILLS_FOLDER, underlay.file);
    const jpeg = await picture.flatten(WHITE).jpeg({ quality: 92 }).toBuffer();
    return { ...underlay, url: `data:image/jpeg;base64,${jpeg.toString('base64')}` };
  });
}

/** The mosaic over the user's drawing, within a sheet's frame and at most `mostPx` across it. */
export async function backdropOf(
  sheet: FaceSheet,
  { mosaic, underlay }: Layers,
  mostPx: number,
): Promise<Backdrop | undefined> {
  const { frame, scale } = sheet;
  const part = await mosaic?.part(sheet.area, frame.width / scale / mostPx);
  const mosaicPixelM = part?.pixelM;
  if (!underlay) {
    if (!part) return undefined;
    const jpeg = await part.picture.flatten(WHITE).jpeg(JPEG).toBuffer();
    return { picture: { jpeg, box: sheet.box(part.area) }, mosaicPixelM };
  }

  const wanted = Math.max(UNDERLAY.pixelsAPoint, part ? 1 / (part.pixelM * scale) : 0);
  const pixelsAPoint = Math.min(wanted, mostPx / frame.width);
  const drawn = underlayPicture(sheet, underlay, pixelsAPoint);
  if (part) drawn.composite([await laidOn(sheet, part, pixelsAPoint)]);
  return { picture: { jpeg: await drawn.jpeg(JPEG).toBuffer(), box: frame }, mosaicPixelM };
}

function underlayPicture(
  sheet: FaceSheet,
  underlay: NonNullable<Layers['underlay']>,
  pixelsAPoint: number,
): Sharp {
  const { x, y, width, height } = sheet.frame;
  const [across, down] = [width, height].map((points) => Math.ceil(points * pixelsAPoint));
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${across}" height="${down}" viewBox="${x} ${y} ${width} ${height}" preserveAspectRatio="none">`,
    `<image width="${underlay.width}" height="${underlay.height}" opacity="${UNDERLAY.opacity}" transform="matrix(${underlayMatrix(underlay, sheet).join(' ')})" href="${underlay.url}"/>`,
    '</svg>',
  ];
  // The limit that is lifted is on the length of the picture's text, which is our own.
  return sharp(Buffer.from(svg.join('')), { unlimited: true }).flatten(WHITE);
}

async function laidOn(
  sheet: FaceSheet,
  { picture, area }: MosaicPart,
  pixelsAPoint: number,
): Promise<OverlayOptions> {
  const box = sheet.box(area);
  const px = (points: number, least: number): number =>
    Math.max(least, Math.floor(points * pixelsAPoint + 1e-6));
  const [width, height] = [px(box.width, 1), px(box.height, 1)];
  return {
    input: await picture.resize(width, height, { fit: 'fill' }).raw().toBuffer(),
    raw: { width, height, channels: 4 },
    left: px(box.x - sheet.frame.x, 0),
    top: px(box.y - sheet.frame.y, 0),
  };
}
