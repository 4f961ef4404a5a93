import { EARLIER_FOLDER } from '../../contract/earlier';
import { labelOf, shotsOf, type Finding, type Shot } from '../../contract/finding';
import { pixelM } from '../../derived/doubts';
import { measure } from '../../derived/measuring';
import { amountText, smallLengthText } from '../../derived/size-text';
import type { SheetBox } from '../../geometry/face-sheet';
import type { PicturePoint } from '../../geometry/projection';
import { COLOURS, figureWidthPt, TEXT_WIDTH_PT, type Figure } from '../document';
import type { Evidence } from '../evidence';
import { sentences } from '../notation';
import { Drawing, type Dot } from './drawing';
import { readPlate, type PlateOrder } from './pictures';

/** A logo has hard edges, and a small still is zoomed into. */
const FINE_PIXELS_A_POINT = 4.5;
const ROOM_PT = {
  still: [TEXT_WIDTH_PT, 275],
  small: [figureWidthPt(2), 180],
  logo: [180, 80],
} as const;
const CLOSE_UP = { heightShare: 0.6, margin: 1.5, leastShare: 0.4 };
const MARK_COLOUR = '#ffd60a';
const WHOLE: SheetBox = { x: 0, y: 0, width: 1, height: 1 };

export async function logoFigure(evidence: Evidence): Promise<Figure | undefined> {
  const { logoFile: file } = evidence.text;
  if (file === undefined) return undefined;
  const order = { what: 'The logo', file, room: ROOM_PT.logo, pixelsAPoint: FINE_PIXELS_A_POINT };
  const plate = await readPlate(evidence, order);
  return plate?.drawing.figure('Logo', plate.picture);
}

/** Its first still, as wide as the page. */
export async function stillFigure(
  evidence: Evidence,
  finding: Finding,
): Promise<Figure | undefined> {
  const shot = shotsOf(finding).at(0);
  const marked = finding.marks.length > 0 ? ', with what was drawn on it in yellow' : '';
  const order = { what: whatOf(finding), room: ROOM_PT.still };
  return shot && shotFigure(evidence, shot, order, `Still from the camera${marked}.`);
}

/** One of two that are side by side. */
export function smallStill(
  evidence: Evidence,
  finding: Finding,
  shot: Shot,
  caption: string,
): Promise<Figure | undefined> {
  const order = { what: whatOf(finding), room: ROOM_PT.small, pixelsAPoint: FINE_PIXELS_A_POINT };
  return shotFigure(evidence, shot, order, caption);
}

/** Undefined too where the comparison was made before pictures were kept with it. */
export async function earlierFigure(
  evidence: Evidence,
  before: Finding,
): Promise<Figure | undefined> {
  const shot = shotsOf(before).at(0);
  if (!shot || !evidence.earlier?.coverage) return undefined;
  const order = {
    what: `The earlier still of ${labelOf(before)}`,
    within: EARLIER_FOLDER,
    room: ROOM_PT.small,
    pixelsAPoint: FINE_PIXELS_A_POINT,
  };
  const caption = `Last time: ${labelOf(before)}, on ${before.markedAt.slice(0, 10)}.`;
  return shotFigure(evidence, shot, order, caption);
}

/** What was drawn on, with little around it, and with or without the marks that may hide it. */
export async function closeUp(
  evidence: Evidence,
  finding: Finding,
  { widthPt, caption, isMarked }: { widthPt: number; caption: string; isMarked: boolean },
): Promise<Figure | undefined> {
  const shots = shotsOf(finding);
  const shot = shots.find(({ marks }) => marks.length > 0) ?? shots.at(0);
  if (!shot) return undefined;
  const window = windowOn(shot.marks.flatMap(({ points }) => points));
  const plate = await readPlate(evidence, {
    what: whatOf(finding),
    file: shot.still.file,
    room: [widthPt, Math.round(CLOSE_UP.heightShare * widthPt)],
    pixelsAPoint: FINE_PIXELS_A_POINT,
    window,
  });
  if (plate && isMarked) drawMarks(plate.drawing, shot, window);
  return plate?.drawing.figure(caption, plate.picture);
}

/** It carries the caption of a finding that has no still. */
export function emptyFrame(evidence: Evidence, widthPt: number, caption: string): Figure {
  const [width, height] = [widthPt, Math.round((9 * widthPt) / 16)];
  const frame = new Drawing(width, height, evidence.lettering);
  frame.box({ x: 0, y: 0, width, height }, { fill: COLOURS.shade });
  frame.label('No picture', [width / 2, height / 2], 'middle');
  return frame.figure(caption);
}

export async function sonarFigure(
  evidence: Evidence,
  finding: Finding,
  room: Dot,
): Promise<Figure | undefined> {
  const { sonar } = finding;
  if (!sonar) return undefined;
  const what = `The sonar picture of ${labelOf(finding)}`;
  const plate = await readPlate(evidence, { what, file: sonar.file, room });
  const ring = evidence.notation.length(sonar.rangeM / 5, 1);
  return plate?.drawing.figure(`Sonar, bow up. Rings are ${ring} apart.`, plate.picture);
}

function whatOf(finding: Finding): string {
  return `The still of ${labelOf(finding)}`;
}

async function shotFigure(
  evidence: Evidence,
  shot: Shot,
  order: Omit<PlateOrder, 'file'>,
  caption: string,
): Promise<Figure | undefined> {
  const plate = await readPlate(evidence, { ...order, file: shot.still.file });
  if (!plate) return undefined;
  const { drawing, picture } = plate;
  const { units } = evidence.notation;
  drawMarks(drawing, shot, WHOLE).forEach((dots, i) => {
    const mark = shot.marks[i];
    const size = measure(mark, shot);
    if (!size || mark.kind === 'sketch') return;
    const rightmost = dots.reduce((a, b) => (b[0] > a[0] ? b : a));
    drawing.tag(`${mark.kind} ${amountText(size, mark.kind, units)}`, rightmost, picture.box);
  });
  const pixel = shot.view && smallLengthText(pixelM(shot.view, shot.still.width), units);
  return drawing.figure(sentences(caption, pixel && `A pixel is about ${pixel}.`), picture);
}

/** Returns where each was drawn. */
function drawMarks(drawing: Drawing, { marks, pin }: Shot, window: SheetBox): Dot[][] {
  const dotOf = ({ x, y }: PicturePoint): Dot => [
    ((x - window.x) / window.width) * drawing.width,
    ((y - window.y) / window.height) * drawing.height,
  ];
  const pens = [
    { stroke: COLOURS.ink, width: 1.2 },
    { stroke: MARK_COLOUR, width: 0.6 },
  ];
  const lines = marks.map(({ points }) => points.map(dotOf));
  for (const pen of pens) {
    for (const [i, dots] of lines.entries()) drawing.line(dots, pen, marks[i].kind === 'area');
    if (pin && marks.length === 0) drawing.disc(dotOf(pin), 8, pen);
  }
  return lines;
}

/** Of the picture's own shape. */
function windowOn(points: readonly PicturePoint[]): SheetBox {
  if (points.length === 0) return WHOLE;
  const [across, down] = (['x', 'y'] as const).map((axis) => {
    const sorted = points.map((point) => point[axis]).sort((a, b) => a - b);
    const [least, most] = [sorted[0], sorted[sorted.length - 1]];
    return { middle: (least + most) / 2, span: most - least };
  });
  const wanted = CLOSE_UP.margin * Math.max(across.span, down.span);
  const size = Math.min(1, Math.max(CLOSE_UP.leastShare, wanted));
  const [x, y] = [across, down].map(({ middle }) =>
    Math.min(1 - size, Math.max(0, middle - size / 2)),
  );
  return { x, y, width: size, height: size };
}
