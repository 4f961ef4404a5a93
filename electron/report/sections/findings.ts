import { labelOf, shotsOf, type Finding } from '../../contract/finding';
import { spotOf } from '../../contract/place';
import type { Area } from '../../contract/site';
import { blockText } from '../../derived/blocks';
import { doubtsAbout } from '../../derived/doubts';
import { gradeColour, widthRangeOf, widthRangeText } from '../../derived/grades';
import {
  aside,
  DASH,
  fields,
  figures,
  figureWidthPt,
  heading,
  table,
  type Block,
  type Column,
  type Figure,
} from '../document';
import type { Evidence } from '../evidence';
import type { Dot } from '../figures/drawing';
import { FaceDrawing, inspectedArea, isDrawable } from '../figures/face-drawing';
import { closeUp, earlierFigure, smallStill, sonarFigure, stillFigure } from '../figures/stills';
import { lensOf, sheetOf, sizesText } from '../finding-sheet';
import { sentences } from '../notation';
import type { Spool } from '../spool';

const SMALL_HEIGHT_PT = 120;

export function gradeColumn({ text }: Evidence, width: number): Column {
  return {
    title: 'Grade',
    width,
    colourOf: (grade) => (grade === DASH ? undefined : gradeColour(text.grades, grade)),
  };
}

export function findingsTable(evidence: Evidence): Block[] {
  const { site, text, findings, notation, isSimulated } = evidence;
  if (findings.length === 0) return [aside('There are no findings.')];
  const rows = findings.map((finding) => {
    const { station, elevation, depth } = notation.placeOf(finding);
    const lines = (...each: (string | undefined)[]): string => each.filter(Boolean).join('\n');
    return [
      labelOf(finding),
      finding.type,
      finding.grade,
      lines(notation.measured(station, 'station'), blockText(site, station)),
      lines(notation.measured(elevation), depth && `${notation.length(depth.valueM, 1)} deep`),
      sizesText(finding, notation),
      finding.priority ?? '',
    ];
  });
  const columns = [
    { title: 'No.', width: 30 },
    { title: isSimulated ? 'Type (simulated)' : 'Type', width: 74 },
    gradeColumn(evidence, 54),
    { title: 'Station', width: 88 },
    { title: 'Elevation', width: 80 },
    { title: 'Size', width: 108 },
    { title: 'Priority', width: 50 },
  ];
  const cautions = findings.flatMap((finding) => {
    const doubts = doubtsAbout(finding, text).map((doubt) => doubt.text);
    return doubts.length > 0 ? [[labelOf(finding), doubts.join(' ')]] : [];
  });
  const cautionColumns = [
    { title: 'No.', width: 30 },
    { title: 'Caution on its grade or size', width: 454 },
  ];
  return [
    table(columns, rows),
    aside(
      sentences(
        'A dash is a value that was not stated, measured or known.',
        findings.some((finding) => lensOf(evidence, finding) === 'uncalibrated') &&
          'Error bars are widened where the lens was not calibrated.',
      ),
    ),
    ...(cautions.length > 0 ? [table(cautionColumns, cautions)] : []),
  ];
}

/** One with a still has a page to itself. */
export async function findingSheets(
  evidence: Evidence,
  findings: readonly Finding[],
  spool: Spool,
  onProgress?: (progress: number) => void,
): Promise<Block[]> {
  const shown = inspectedArea(evidence);
  const inRow = (row: readonly Figure[]): Block => figures(...row.map((each) => spool.keep(each)));
  const blocks: Block[] = [];
  for (const [i, finding] of findings.entries()) {
    const { title, fields: facts } = sheetOf(evidence, finding);
    const [lead, more] = await stillsOf(evidence, finding);
    const small = await smallFigures(evidence, finding, shown);
    blocks.push(heading(title, 2, i > 0 && lead.length > 0));
    blocks.push(lead.length > 0 ? inRow(lead) : absent(finding));
    blocks.push(fields(...facts));
    if (small.length > 0) blocks.push(inRow(small));
    for (let at = 0; at < more.length; at += 2) blocks.push(inRow(more.slice(at, at + 2)));
    onProgress?.((i + 1) / findings.length);
  }
  return blocks;
}

export function gradeScale(evidence: Evidence): Block[] {
  const { grades, units } = evidence.text;
  if (grades.length === 0) return [aside('No scale of grades was set.')];
  const widths = grades.map((_, rank) => {
    const range = widthRangeOf(grades, rank);
    return range ? widthRangeText(range, units) : '';
  });
  const columns = [
    { ...gradeColumn(evidence, 22), cells: grades.map(({ name }) => name) },
    { title: 'Width of a crack', width: 39, cells: widths },
    { title: 'Meaning', width: 39, cells: grades.map(({ meaning }) => meaning) },
  ].filter(({ cells }) => cells.some((cell) => cell.trim() !== ''));
  return [
    table(
      columns,
      grades.map((_, rank) => columns.map(({ cells }) => cells[rank])),
    ),
    aside('Grades run from the least. Each is given by the engineer, and none is computed.'),
  ];
}

/** What heads its sheet, which is last time's beside this time's if there are both, and the rest. */
async function stillsOf(evidence: Evidence, finding: Finding): Promise<[Figure[], Figure[]]> {
  const change = evidence.changes.find((each) => 'now' in each && each.now === finding);
  const before =
    change && 'before' in change ? await earlierFigure(evidence, change.before) : undefined;
  const [first, ...others] = shotsOf(finding);
  const now =
    before && finding.still
      ? await smallStill(evidence, finding, first, `This time: ${labelOf(finding)}.`)
      : await stillFigure(evidence, finding);
  const more: Figure[] = [];
  for (const shot of others) {
    const figure = await smallStill(evidence, finding, shot, `Still ${more.length + 2}.`);
    if (figure) more.push(figure);
  }
  return now ? [before ? [before, now] : [now], more] : [[], before ? [before, ...more] : more];
}

/** The defect with nothing drawn over it, where it is, and the sonar's picture. */
async function smallFigures(
  evidence: Evidence,
  finding: Finding,
  shown: Area | undefined,
): Promise<Figure[]> {
  const spot = spotOf(evidence.notation.placeOf(finding));
  const isLocated = shown && spot && isDrawable(evidence, spot);
  const isDrawnOn = shotsOf(finding).some(({ marks }) => marks.length > 0);
  const widthPt = figureWidthPt(
    Math.max(2, [isDrawnOn, isLocated, finding.sonar].filter(Boolean).length),
  );
  const room: Dot = [widthPt, SMALL_HEIGHT_PT];
  const bare = { widthPt, caption: 'Closer, and without the marks.', isMarked: false };
  return [
    isDrawnOn ? await closeUp(evidence, finding, bare) : undefined,
    isLocated ? locator(evidence, finding, shown, room) : undefined,
    await sonarFigure(evidence, finding, room),
  ].filter((figure) => figure !== undefined);
}

function locator(evidence: Evidence, finding: Finding, shown: Area, room: Dot): Figure {
  const drawing = new FaceDrawing(evidence, shown, room);
  drawing.concrete();
  drawing.structure(false);
  drawing.findings([finding]);
  return drawing.figure('Where it is on the face.');
}

function absent({ still }: Finding): Block {
  return aside(still ? `The still, ${still.file}, could not be read.` : 'No still was taken.');
}
