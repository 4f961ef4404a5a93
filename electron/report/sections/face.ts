import { spotOf } from '../../contract/place';
import type { Area, Site } from '../../contract/site';
import { placeOf } from '../../derived/finding-place';
import { shapeText } from '../../derived/site-shape';
import { smallLengthText } from '../../derived/size-text';
import { standInOf } from '../../derived/stand-in';
import { grown } from '../../geometry/area';
import { Face } from '../../geometry/face';
import {
  aside,
  COLOURS,
  figures,
  heading,
  paragraph,
  TEXT_WIDTH_PT,
  type Block,
  type Figure,
} from '../document';
import type { Evidence } from '../evidence';
import { Backdrops } from '../figures/backdrops';
import { FaceDrawing, isDrawable } from '../figures/face-drawing';
import { MosaicTiles } from '../figures/mosaic-tiles';
import { sectionFigure } from '../figures/section-drawing';
import { MOST_PX, planSheets, SHEET_PT, type SheetPlan } from '../figures/sheet-plan';
import { counted, sentences } from '../notation';
import type { Spool } from '../spool';

const PREVIEW_PX = 1600;

/** Its shape, the whole of it as a key, and then what was inspected on sheets at a stated scale. */
export async function drawingsOfFace(
  evidence: Evidence,
  { spool, isPreview }: { spool: Spool; isPreview: boolean },
  onProgress: (progress: number) => void,
): Promise<Block[]> {
  const { site } = evidence;
  const [mosaic, backdrops] = [await MosaicTiles.open(evidence), new Backdrops(evidence)];
  const plan = planSheets(evidence, mosaic);
  const blocks = site ? await shapeOfFace(evidence, site, backdrops, plan) : [];
  if (!plan) return [...blocks, aside('Nothing was placed on the face.')];

  const { scale, areas } = plan;
  blocks.push(paragraph(introduction(evidence, plan, mosaic)));
  for (const [i, area] of areas.entries()) {
    const title = `Sheet ${i + 1} of ${areas.length}, scale ${scale.words}`;
    const figure = await sheet(evidence, area, { backdrops, mosaic, isPreview });
    blocks.push({ ...heading(title, 2, true), isLandscape: true }, figures(spool.keep(figure)));
    onProgress((i + 1) / areas.length);
  }
  return blocks;
}

async function shapeOfFace(
  evidence: Evidence,
  site: Site,
  backdrops: Backdrops,
  plan: SheetPlan | undefined,
): Promise<Block[]> {
  const face = new Face(site);
  const drawing = new FaceDrawing(evidence, grown(face.extent, 1), [TEXT_WIDTH_PT, 200]);
  const backdrop = await backdrops.of(drawing.sheet, MOST_PX);
  if (!backdrop) drawing.concrete();
  drawing.seen();
  drawing.structure();
  plan?.areas.forEach((area, i) => {
    const { x, y, width, height } = drawing.area(area, { stroke: COLOURS.ink, width: 0.6 });
    if (width > 0 && height > 0)
      drawing.tag(String(i + 1), [x + width - 3, y], drawing.sheet.frame);
  });
  const caption = sentences(
    `The whole ${standInOf(evidence) ? 'wall' : 'upstream face'} from the water, laid out flat${backdrop ? ', over the drawing that was supplied' : ''}.`,
    evidence.coverage.rows.length > 0 && 'What was seen is pale green.',
    plan && 'The numbered boxes are the sheets that follow.',
    (site.foundation?.length ?? 0) > 0 && 'The brown line is the foundation.',
  );
  const text = sentences(
    standInOf(evidence)
      ? "The dam was not described. A flat wall stands in for it, whose edges are not the dam's."
      : shapeText(site, evidence.notation.unit),
    face.hasSection &&
      'The drawings show it by station and elevation, so a slope looks shorter on them than it is.',
  );
  return [
    paragraph(text),
    figures(drawing.figure(caption, backdrop?.picture)),
    ...(face.hasSection ? [figures(sectionFigure(evidence, site))] : []),
  ];
}

function introduction(evidence: Evidence, { areas }: SheetPlan, mosaic?: MosaicTiles): string {
  const spots = evidence.findings.map((finding) => spotOf(placeOf(finding)));
  const unplaced = spots.filter((spot) => !spot).length;
  const astray = spots.filter((spot) => spot && !isDrawable(evidence, spot)).length;
  return sentences(
    `What was inspected is drawn on ${counted(areas.length, 'sheet')}.`,
    !mosaic && 'There is no mosaic to show.',
    unplaced > 0 && `Not drawn, for want of a place: ${counted(unplaced, 'finding')}.`,
    astray > 0 &&
      `Not drawn, being far beyond the ends of the dam: ${counted(astray, 'finding')}. Check the fixes.`,
  );
}

async function sheet(
  evidence: Evidence,
  area: Area,
  {
    backdrops,
    mosaic,
    isPreview,
  }: { backdrops: Backdrops; mosaic?: MosaicTiles; isPreview: boolean },
): Promise<Figure> {
  const { findings, notation, survey } = evidence;
  const drawing = new FaceDrawing(evidence, area, SHEET_PT);
  const mostPx = isPreview ? PREVIEW_PX : MOST_PX;
  const backdrop = await backdrops.of(drawing.sheet, mostPx, mosaic);
  if (!backdrop) drawing.concrete();
  if (backdrop?.mosaicPixelM === undefined) drawing.seen();
  drawing.structure();
  const unlabelled = drawing.findings(findings);
  drawing.legend(findings);

  const pixelM = backdrop?.mosaicPixelM;
  const detail =
    pixelM === mosaic?.description.metresAPixel
      ? 'at full detail'
      : `reduced${isPreview ? ' for this preview' : ''}`;
  const caption = sentences(
    pixelM === undefined
      ? 'The findings. What was seen is pale green.'
      : `The findings, on a mosaic of the video. It is ${detail}, with pixels of ${smallLengthText(pixelM, notation.units)}.`,
    `The scale holds when the PDF is printed at full size on ${notation.units === 'us' ? 'Letter' : 'A4'} paper.`,
    survey && 'The dashed line bounds the survey area.',
    unlabelled > 0 && `Too crowded to label: ${counted(unlabelled, 'finding')}.`,
  );
  return drawing.figure(caption, backdrop?.picture);
}
