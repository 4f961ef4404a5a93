import { labelOf } from '../../contract/finding';
import { clockText } from '../../derived/units';
import { quantityOf, type DiveDigest, type Quantity } from '../dive-digest';
import { COLOURS, TEXT_WIDTH_PT, type Figure } from '../document';
import type { Evidence } from '../evidence';
import { Drawing, type Dot } from './drawing';

interface Trace {
  readonly title: string;
  readonly isDownward?: boolean;
  readonly points: readonly { readonly timeS: number; readonly valueM?: number }[];
}

const [LEFT_PT, WIDTH_PT] = [36, TEXT_WIDTH_PT - 50];
const [HEAD_PT, PANEL_PT] = [18, 62];
const TIME_STEPS_S = [1, 2, 5, 10, 30, 60, 120, 300, 600, 1200, 1800, 3600];
/** A line is broken across a silence of this many of its mean intervals. */
const SILENT_INTERVALS = 10;
const GRID = { stroke: COLOURS.rule, width: 0.3 };

/** Depth, station and stand-off against time. Undefined if none of them was recorded. */
export function divePlot(evidence: Evidence, dive: DiveDigest): Figure | undefined {
  const { notation, lettering, findings } = evidence;
  const placed = (quantity: Quantity): Trace['points'] =>
    dive.places.items.map((at) => ({ timeS: at.timeS, valueM: quantityOf(at, quantity)?.valueM }));
  const depths = dive.depths.items.map(({ timeS, depthM }) => ({ timeS, valueM: depthM }));
  const traces = [
    { title: 'Depth', isDownward: true, points: depths },
    { title: 'Station', points: placed('station') },
    { title: 'Distance from the face', points: placed('standOff') },
  ].filter(({ points }: Trace) => points.some(({ valueM }) => valueM !== undefined));
  if (traces.length === 0) return undefined;

  const foot = traces.length * (HEAD_PT + PANEL_PT);
  const drawing = new Drawing(TEXT_WIDTH_PT, foot + 32, lettering);
  const spanS = Math.max(1, dive.durationS);
  const xOf = (timeS: number): number =>
    LEFT_PT + WIDTH_PT * Math.min(1, Math.max(0, timeS / spanS));
  const stepS = TIME_STEPS_S.find((step) => spanS / step <= 10) ?? 3600 * Math.ceil(spanS / 36_000);
  const times = Array.from({ length: Math.floor(spanS / stepS) + 1 }, (_, i) => i * stepS);

  traces.forEach((trace, i) => {
    const top = HEAD_PT + i * (HEAD_PT + PANEL_PT);
    for (const timeS of times) drawing.path(`M${xOf(timeS)} ${top}v${PANEL_PT}`, GRID);
    drawing.label(
      `${trace.title} (${notation.unit.symbol})`,
      [LEFT_PT, top - 6],
      'start',
      COLOURS.ink,
    );
    drawTrace(drawing, trace, top, xOf, notation.unit.perM);
  });
  for (const timeS of times) drawing.label(clockText(timeS), [xOf(timeS), foot + 8], 'middle');
  const marked = findings.filter(({ recording }) => recording === dive.file);
  let lastX = -Infinity;
  for (const finding of marked.sort((a, b) => a.timeS - b.timeS)) {
    const x = xOf(finding.timeS);
    drawing.disc([x, foot + 18], 1.8, { fill: COLOURS.alert });
    if (x - lastX < 4.5 * labelOf(finding).length + 2) continue;
    drawing.label(labelOf(finding), [x, foot + 26], 'middle', COLOURS.ink);
    lastX = x;
  }
  return drawing.figure(
    'The vehicle against time. A break in a line is where the value was not known. Dots mark findings.',
  );
}

function drawTrace(
  drawing: Drawing,
  { points, isDownward = false }: Trace,
  top: number,
  xOf: (timeS: number) => number,
  perM: number,
): void {
  const values = points.flatMap(({ valueM }) => (valueM === undefined ? [] : valueM * perM));
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const rough = Math.max(0.1, (most - least) / 4);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((each) => each * decade >= rough) ?? 10);
  const [first, last] = [Math.floor(least / step), Math.floor(most / step) + 1];
  const yOf = (value: number): number => {
    const share = (value / step - first) / (last - first);
    return top + PANEL_PT * (isDownward ? share : 1 - share);
  };
  for (let i = 0; i <= last - first; i++) {
    const value = (first + i) * step;
    drawing.path(`M${LEFT_PT} ${yOf(value)}h${WIDTH_PT}`, GRID);
    drawing.label(
      value.toFixed(step < 1 ? 1 : 0).replace('-', '−'),
      [LEFT_PT - 4, yOf(value)],
      'end',
    );
  }
  drawing.box({ x: LEFT_PT, y: top, width: WIDTH_PT, height: PANEL_PT }, { stroke: COLOURS.muted });

  const silenceS =
    (SILENT_INTERVALS * (points[points.length - 1].timeS - points[0].timeS)) / points.length;
  const lines: Dot[][] = [[]];
  points.forEach(({ timeS, valueM }, i) => {
    if (valueM === undefined || (i > 0 && timeS - points[i - 1].timeS > silenceS)) lines.push([]);
    if (valueM !== undefined) lines[lines.length - 1].push([xOf(timeS), yOf(valueM * perM)]);
  });
  for (const line of lines) drawing.line(line, { stroke: COLOURS.accent, width: 0.8 });
}
