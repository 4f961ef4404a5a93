import { labelOf, type Finding } from '../../contract/finding';
import { spotOf } from '../../contract/place';
import type { Area } from '../../contract/site';
import {
  aside,
  fields,
  FIGURE_GAP_PT,
  figures,
  heading,
  paragraph,
  table,
  TEXT_WIDTH_PT,
  type Block,
  type Figure,
} from '../document';
import type { Evidence } from '../evidence';
import { FaceDrawing, inspectedArea, isDrawable } from '../figures/face-drawing';
import { sonarFigure, stillFigure } from '../figures/pictures';
import { sheetOf, sizesText } from '../finding-sheet';

const HALF_PT = [(TEXT_WIDTH_PT - FIGURE_GAP_PT) / 2, 165] as const;

export function findingsTable({ findings, notation, isSimulated }: Evidence): Block[] {
  if (findings.length === 0) return [aside('There are no findings.')];
  const rows = findings.map((finding) => {
    const { station, elevation, depth } = notation.placeOf(finding);
    return [
      labelOf(finding),
      finding.type,
      finding.grade,
      notation.measured(station, 'station'),
      notation.measured(elevation),
      depth ? notation.length(depth.valueM) : '',
      sizesText(finding, notation),
    ];
  });
  const columns = [
    { title: 'No.', width: 34 },
    { title: isSimulated ? 'Type (simulated)' : 'Type', width: 76 },
    { title: 'Grade', width: 52 },
    { title: 'Station', width: 86, isNumeric: true },
    { title: 'Elevation', width: 80, isNumeric: true },
    { title: 'Depth', width: 48, isNumeric: true },
    { title: 'Size', width: 120, isNumeric: true },
  ];
  return [table(columns, rows), aside('A dash is a value that was not stated, measured or known.')];
}

export async function findingSheets(
  evidence: Evidence,
  onProgress: (progress: number) => void,
): Promise<Block[]> {
  const { findings } = evidence;
  const shown = inspectedArea(evidence);
  const blocks: Block[] = [];
  let wasFull = false;
  for (const [i, finding] of findings.entries()) {
    const [still, sonar] = await Promise.all([
      stillFigure(evidence, finding),
      sonarFigure(evidence, finding, HALF_PT),
    ]);
    const small = [shown && locator(evidence, finding, shown), sonar].flatMap((each) => each ?? []);
    const sheet = sheetOf(evidence, finding);
    // Sheets without a still are short, and share a page.
    blocks.push(heading(sheet.title, 2, i > 0 && (wasFull || still !== undefined)));
    blocks.push(fields(...sheet.fields));
    blocks.push(still ? figures(still) : absent('still', finding.still));
    if (small.length > 0) blocks.push(figures(...small));
    if (!sonar) blocks.push(absent('sonar picture', finding.sonar));
    wasFull = still !== undefined;
    onProgress((i + 1) / findings.length);
  }
  return blocks;
}

export function changesSince({ earlier, changes, notation }: Evidence): Block[] {
  if (!earlier) return [aside('No earlier inspection was compared with this one.')];
  const rows = changes.map((change) => {
    const now = 'now' in change ? change.now : undefined;
    const before = 'before' in change ? change.before : undefined;
    const latest = 'now' in change ? change.now : change.before;
    const { station, elevation } = notation.placeOf(latest);
    const described = (finding?: Finding): string =>
      finding ? `${labelOf(finding)}\n${sizesText(finding, notation)}` : '';
    return [
      change.status,
      latest.type,
      station ? notation.station(station.valueM) : '',
      elevation ? notation.figure(elevation.valueM) : '',
      described(before),
      described(now),
    ];
  });
  const columns = [
    { title: 'Change', width: 60 },
    { title: 'Type', width: 72 },
    { title: `Station (${notation.unit.symbol})`, width: 58, isNumeric: true },
    { title: `Elevation (${notation.unit.symbol})`, width: 64, isNumeric: true },
    { title: 'Before', width: 120 },
    { title: 'Now', width: 120 },
  ];
  return [
    paragraph(
      `Findings are matched by place and type with those of “${earlier.name}”. One has grown if a size is greater by more than the errors of the two measurements explain; otherwise it is listed as unchanged. An earlier finding without a match is not found if its place was seen this time, and not revisited if it was not. A finding without a place cannot be matched.`,
    ),
    rows.length > 0 ? table(columns, rows) : aside('Neither inspection has findings.'),
  ];
}

function locator(evidence: Evidence, finding: Finding, shown: Area): Figure | undefined {
  const spot = spotOf(evidence.notation.placeOf(finding));
  if (!spot || !isDrawable(evidence, spot)) return undefined;
  const drawing = new FaceDrawing(evidence, shown, HALF_PT);
  drawing.concrete();
  drawing.structure(false);
  drawing.findings([finding]);
  return drawing.figure('Where it is on the face.');
}

function absent(what: string, file: { file: string } | undefined): Block {
  return aside(file ? `The ${what}, ${file.file}, could not be read.` : `No ${what} was taken.`);
}
