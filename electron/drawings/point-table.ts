import type { DrawingUnit, DrawnElevation, DrawnLine, DrawnPoint } from '../contract/drawing';
import { columnKey, RowError, SEPARATORS, splitCells, type Separator } from '../logs/text/cells';
import { figuresOf, isFigure } from './figures';

const UNITS: Partial<Record<string, DrawingUnit>> = {
  m: 'm',
  metres: 'm',
  meters: 'm',
  cm: 'cm',
  mm: 'mm',
  ft: 'ft',
  feet: 'ft',
  in: 'in',
};
const ENDING = `(${Object.keys(UNITS).join('|')})?$`;
/** In order of preference, since a survey's table may have both a y and a z. */
const HEADINGS = {
  station: ['station|sta|chainage|ch', 'x'],
  elevation: ['elevation|elev|el|level|rl', 'z', 'y'],
  kind: ['kind|layer|type'],
  name: ['name|label'],
};
const KINDS = { outline: /^(outline|foundation)?$/, joint: /^joints?$/ };
/** Such as #N/A or #REF!, which would pass for a comment at the start of a line. */
const FAILED_CELL = /^\s*"?(#(N\/A|[A-Z/0]+[!?]))/;

interface Layout {
  readonly separator: Separator;
  readonly firstRow: number;
  readonly columns: Record<keyof typeof HEADINGS, number>;
  readonly unit?: DrawingUnit;
}

/** Rows of station and elevation, with a kind and a name if wanted. */
export function readPointTable(text: string): DrawnElevation {
  const lines = text.split(/\r\n|\r|\n/);
  const layout = headedLayout(lines) ?? bareLayout(lines);
  const { separator, firstRow, columns } = layout;
  const figures = lines.slice(firstRow).flatMap((line) => {
    const cells = splitCells(line, separator);
    return cells.filter((_, column) => column === columns.station || column === columns.elevation);
  });
  const { unit, read } = figuresOf(figures, separator, layout.unit);
  const outline: DrawnPoint[] = [];
  const joints: DrawnLine[] = [];

  function readRow(line: string): void {
    const failed = FAILED_CELL.exec(line);
    if (failed) throw new RowError(`the first cell is ${failed[1]}`);
    const cells = splitCells(line, separator).map((cell) => cell.trim());
    if (cells.length === 0) return;
    const textIn = (column: number): string | undefined =>
      column in cells && cells[column] !== '' ? cells[column] : undefined;
    const kind = (textIn(columns.kind) ?? '').toLowerCase();
    const x = read(textIn(columns.station), 'the station');
    if (KINDS.joint.test(kind)) joints.push({ points: [[x, 0]], name: textIn(columns.name) });
    else if (KINDS.outline.test(kind))
      outline.push([x, read(textIn(columns.elevation), 'the elevation')]);
    else throw new RowError(`the kind is "${kind}", and must be outline or joint`);
  }

  for (const [i, line] of lines.entries()) {
    try {
      // The headings come again where files were joined end to end.
      if (i >= firstRow && line !== lines[firstRow - 1]) readRow(line);
    } catch (cause) {
      throw new Error(`on line ${i + 1}, ${(cause as Error).message}`, { cause });
    }
  }
  if (outline.length < 2) throw new Error('it has fewer than two points of the outline');
  const layers = [
    { name: 'outline', lines: [lineThrough(outline)] },
    { name: 'joints', lines: joints },
  ];
  return { unit, layers: layers.filter((layer) => layer.lines.length > 0) };
}

/** A line that doubles back, or stands on two upright ends, goes round the face and is closed. */
function lineThrough(points: readonly DrawnPoint[]): DrawnLine {
  const steps = points.slice(1).map(([x, y], i) => [x - points[i][0], y - points[i][1]]);
  const doublesBack = steps.some(([dx]) => dx > 0) && steps.some(([dx]) => dx < 0);
  const [first, last] = [steps.at(0), steps.at(-1)];
  const stands = first?.[0] === 0 && first[1] > 0 && last?.[0] === 0 && last[1] < 0;
  return { points: doublesBack || stands ? [...points, points[0]] : points };
}

function headedLayout(lines: readonly string[]): Layout | undefined {
  for (const [row, line] of lines.slice(0, 200).entries()) {
    for (const separator of SEPARATORS) {
      const cells = splitCells(line, separator);
      // Spaces also part a heading from its unit, which is then no column of its own.
      const keys = (
        separator === ' '
          ? cells
              .join('\t')
              .replace(/\t(?=[([])/g, '')
              .split('\t')
          : cells
      ).map(columnKey);
      const find = (choices: string[]): { column: number; unit?: DrawingUnit } =>
        choices
          .flatMap((words) =>
            keys.flatMap((key, column) => {
              const match = new RegExp(`^(?:${words})${ENDING}`).exec(key);
              return match ? [{ column, unit: UNITS[match[1]] }] : [];
            }),
          )
          .at(0) ?? { column: -1 };
      const { station: across, elevation: up, kind: kinds, name: names } = HEADINGS;
      const [station, elevation, kind, name] = [across, up, kinds, names].map(find);
      if (station.column < 0 || elevation.column < 0) continue;
      // A title may use both words, so the headings must have figures beneath them.
      const below = lines.slice(row + 1, row + 20).map((each) => splitCells(each, separator));
      const isRecord = (each: string[]): boolean =>
        [station, elevation].every(({ column }) => /^\W*\d/.test(each.at(column) ?? ''));
      if (!below.some(isRecord)) continue;
      if (station.unit && elevation.unit && station.unit !== elevation.unit)
        throw new Error(
          `its stations are in ${station.unit} and its elevations in ${elevation.unit}. Use one unit`,
        );
      const columns = {
        station: station.column,
        elevation: elevation.column,
        kind: kind.column,
        name: name.column,
      };
      return { separator, firstRow: row + 1, columns, unit: station.unit ?? elevation.unit };
    }
  }
  return undefined;
}

/** Without headings, only two columns of figures can be told apart. */
function bareLayout(lines: readonly string[]): Layout {
  const separator = SEPARATORS.find((each) => {
    const first = lines.map((line) => splitCells(line, each)).find((cells) => cells.length > 0);
    return first?.length === 2 && first.every((cell) => isFigure(cell));
  });
  if (!separator)
    throw new Error(
      'it is neither a DXF file nor a table with columns headed station and elevation',
    );
  return { separator, firstRow: 0, columns: { station: 0, elevation: 1, kind: -1, name: -1 } };
}
