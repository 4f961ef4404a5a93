import { readFile } from 'node:fs/promises';
import sharp, { type Sharp } from 'sharp';
import { checkSize } from '../../../native-bridge/video/limits';
import { labelOf, type Finding } from '../../contract/finding';
import { measure, sizeText } from '../../derived/measuring';
import { inside } from '../../files/inside';
import { STILLS_FOLDER } from '../../inspection/findings';
import { COLOURS, TEXT_WIDTH_PT, type Figure } from '../document';
import type { Evidence } from '../evidence';
import { Drawing, type Dot } from './drawing';

/** 180 to the inch: sharp in print, and 500 stills still make a file that can be sent. */
const PIXELS_A_POINT = 2.5;
const STILL_HEIGHT_PT = 275;
const MARK_COLOUR = '#ffd60a';

/** Only a true picture: a drawing under a picture's name could refer to other files. */
export async function openPicture(folder: string, ...names: string[]): Promise<Sharp> {
  const picture = sharp(await readFile(await inside(folder, ...names)));
  const { format, width, height } = await picture.metadata();
  checkSize({ width, height }, 'still');
  if (!['jpeg', 'png', 'webp'].includes(format)) throw new Error('it is not a JPEG, PNG or WebP');
  return picture;
}

export interface Plate {
  readonly drawing: Drawing;
  readonly picture: NonNullable<Figure['picture']>;
}

/** A file among the stills, as large as fits, with a drawing to lay over it. */
export function readPlate(
  { folder, faults, lettering }: Evidence,
  what: string,
  file: string,
  [mostWidth, mostHeight]: Dot,
  pixelsAPoint = PIXELS_A_POINT,
): Promise<Plate | undefined> {
  return faults.attempt(`${what} (${STILLS_FOLDER}/${file})`, async () => {
    const source = await openPicture(folder, STILLS_FOLDER, file);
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

export async function stillFigure(
  evidence: Evidence,
  finding: Finding,
): Promise<Figure | undefined> {
  const { still, marks } = finding;
  const what = `The still of ${labelOf(finding)}`;
  const plate =
    still && (await readPlate(evidence, what, still.file, [TEXT_WIDTH_PT, STILL_HEIGHT_PT]));
  if (!plate) return undefined;
  const { drawing, picture } = plate;
  for (const mark of marks) {
    const dots = mark.points.map(({ x, y }): Dot => [x * drawing.width, y * drawing.height]);
    const isClosed = mark.kind === 'area';
    drawing.line(dots, { stroke: COLOURS.ink, width: 1.5 }, isClosed);
    drawing.line(dots, { stroke: MARK_COLOUR, width: 0.8 }, isClosed);
    const size = measure(mark, finding);
    if (!size || mark.kind === 'sketch') continue;
    const rightmost = dots.reduce((a, b) => (b[0] > a[0] ? b : a));
    const text = `${mark.kind} ${sizeText(size, mark.kind, evidence.notation.units)}`;
    drawing.tag(text, rightmost, picture.box);
  }
  const marked = marks.length > 0 ? ', with what was drawn on it in yellow' : '';
  return drawing.figure(`Still from the camera${marked}.`, picture);
}

export async function sonarFigure(
  evidence: Evidence,
  finding: Finding,
  size: Dot,
): Promise<Figure | undefined> {
  const { sonar } = finding;
  const what = `The sonar picture of ${labelOf(finding)}`;
  const plate = sonar && (await readPlate(evidence, what, sonar.file, size));
  if (!sonar || !plate) return undefined;
  const ring = evidence.notation.length(sonar.rangeM / 5, 1);
  return plate.drawing.figure(`Sonar, bow up. Rings are ${ring} apart.`, plate.picture);
}
