import { spotOf } from '../../contract/place';
import type { Site } from '../../contract/site';
import { placeOf } from '../../derived/finding-place';
import { shapeText } from '../../derived/site-shape';
import { grown } from '../../geometry/area';
import { shareText } from '../../geometry/coverage';
import { Face } from '../../geometry/face';
import {
  aside,
  figures,
  paragraph,
  table,
  TEXT_WIDTH_PT,
  type Block,
  type Figure,
} from '../document';
import type { Evidence } from '../evidence';
import { FaceDrawing, inspectedArea, isDrawable } from '../figures/face-drawing';
import { readMosaic } from '../figures/mosaic-picture';
import { sectionFigure } from '../figures/section-drawing';
import { gapsOf } from '../gaps';
import { counted } from '../notation';

const [SEEN, UNSEEN] = ['#bcd9c6', '#d9730d'];
const MAX_GAPS_LISTED = 15;

export function wholeFace(evidence: Evidence, site: Site): Figure {
  const drawing = new FaceDrawing(evidence, grown(new Face(site).extent, 1), [TEXT_WIDTH_PT, 160]);
  drawing.concrete();
  drawing.structure();
  const dashed = evidence.survey ? ' The dashed line bounds the survey area.' : '';
  const ground = site.foundation?.length ? ' The brown line is the foundation.' : '';
  return drawing.figure(`The whole upstream face from the water, laid out flat.${dashed}${ground}`);
}

export function shapeOfFace(evidence: Evidence): Block[] {
  const { site, notation } = evidence;
  if (!site) return [];
  const text = shapeText(site, notation.unit);
  if (!new Face(site).hasSection) return [paragraph(text)];
  return [
    paragraph(
      `${text} The drawings show it by station and elevation, so a slope looks shorter on them than it is.`,
    ),
    figures(sectionFigure(evidence, site)),
  ];
}

export async function face(evidence: Evidence): Promise<Block[]> {
  const { findings } = evidence;
  const mosaic = await readMosaic(evidence);
  const shown = inspectedArea(evidence, mosaic?.area);
  if (!shown) return [aside('Nothing was placed on the face.')];
  const drawing = new FaceDrawing(evidence, shown, [TEXT_WIDTH_PT, 340]);
  if (!mosaic) drawing.concrete();
  drawing.structure();
  const unlabelled = drawing.findings(findings);
  const unplaced = findings.filter((finding) => !spotOf(placeOf(finding))).length;
  const astray = findings
    .flatMap((finding) => spotOf(placeOf(finding)) ?? [])
    .filter((spot) => !isDrawable(evidence, spot)).length;
  const caption = [
    mosaic
      ? 'The findings, on a mosaic of the video.'
      : 'The findings. There is no mosaic to show.',
    unlabelled > 0 && `Too crowded to label: ${counted(unlabelled, 'finding')}.`,
    unplaced > 0 && `Not drawn, for want of a place: ${counted(unplaced, 'finding')}.`,
    astray > 0 &&
      `Not drawn, being far beyond the ends of the dam: ${counted(astray, 'finding')}. Check the fixes.`,
  ];
  const picture = mosaic && { jpeg: mosaic.jpeg, box: drawing.sheet.box(mosaic.area) };
  return [figures(drawing.figure(caption.filter(Boolean).join(' '), picture))];
}

export function coverageAndGaps(evidence: Evidence): Block[] {
  const { site, survey, surveyCells, coverage, notation } = evidence;
  const shown = inspectedArea(evidence);
  const noSurvey = aside('No survey area was set, so no share or gaps can be given.');
  if (!shown) return [noSurvey];
  const drawing = new FaceDrawing(evidence, shown, [TEXT_WIDTH_PT, 240]);
  drawing.concrete();
  if (survey) drawing.aboveFoundation(survey.area, { fill: UNSEEN });
  drawing.path(drawing.sheet.coveragePath(coverage.rows), { fill: SEEN, stroke: SEEN, width: 0.2 });
  drawing.structure();
  const legend = `What was seen is pale green.${survey ? ' Gaps in the survey area are dark orange.' : ''}`;
  const figure = figures(drawing.figure(legend));
  if (!surveyCells) return [noSurvey, figure];

  const gaps = gapsOf(coverage, surveyCells);
  const seen = `The camera saw ${shareText(surveyCells.shareSeen(coverage))} of the survey area${site?.foundation?.length ? ' above the foundation' : ''}`;
  if (gaps.length === 0) return [paragraph(`${seen}, with no gaps.`), figure];
  const unseen = notation.area(gaps.reduce((sum, { areaM2 }) => sum + areaM2, 0));
  const sloped = site && new Face(site).hasSection ? ' Areas are true ones, along the face.' : '';
  const listed =
    gaps.length > MAX_GAPS_LISTED ? ` The ${MAX_GAPS_LISTED} largest gaps are listed.` : '';
  return [
    paragraph(
      `${seen}. That leaves ${unseen} in ${counted(gaps.length, 'gap')}, of which this report says nothing.${sloped}${listed}`,
    ),
    figure,
    table(
      [
        { title: 'Gap', width: 1 },
        { title: 'Stations', width: 3 },
        { title: 'Elevations', width: 3 },
        { title: 'Area not seen', width: 2, isNumeric: true },
      ],
      gaps
        .slice(0, MAX_GAPS_LISTED)
        .map(({ bounds, areaM2 }, i) => [
          String(i + 1),
          notation.stations(bounds),
          notation.elevations(bounds),
          notation.area(areaM2),
        ]),
    ),
  ];
}
