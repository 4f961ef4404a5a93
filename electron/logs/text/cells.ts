import { parse } from 'csv-parse/sync';
import { nearestDay, parseTimeOfDay } from '../time-of-day';

/** In the order tried. A comma comes late, because it may be the decimal mark. */
export const SEPARATORS = ['\t', ';', '|', ',', ' '] as const;
export type Separator = (typeof SEPARATORS)[number];

/** Why one row cannot be used. */
export class RowError extends Error {}

const COMMENT = /^\s*"?[%#]/;
/** Blanks, and what a DOS editor or a power cut leaves at the end of a file. */
// eslint-disable-next-line no-control-regex
const PADDING = /^[\s\x00\x1a]*$/;
const NO_VALUE = /^(|-|nan|na|n\/a|#n\/a|null|none)$/i;

/** A line's cells without the empty ones at its end. Comments and blank lines have none. */
export function splitCells(line: string, separator: Separator): string[] {
  if (COMMENT.test(line)) return [];
  const cells = line.includes('"') ? splitQuoted(line, separator) : splitPlain(line, separator);
  while (cells.length > 0 && PADDING.test(cells[cells.length - 1])) cells.pop();
  return cells;
}

// Nearly all of a sonar log takes this path, which is several times faster than the CSV parser.
function splitPlain(line: string, separator: Separator): string[] {
  return separator === ' ' ? line.trim().split(/\s+/) : line.split(separator);
}

function splitQuoted(line: string, separator: Separator): string[] {
  try {
    const text = separator === ' ' ? line.trim().replace(/\s+/g, ' ') : line;
    const cells = parse(text, { delimiter: separator, relax_quotes: true, trim: true }).at(0) ?? [];
    // A spreadsheet that took each line for one cell has quoted it whole.
    return cells.length === 1 ? splitPlain(cells[0], separator) : cells;
  } catch {
    // An unclosed quote: left in place, it makes its own cell the one that is complained of.
    return splitPlain(line, separator);
  }
}

/** A heading reduced to its letters and digits: "Time (s)" and "time_s" are the same column. */
export function columnKey(heading: string): string {
  return heading.toLowerCase().replace(/[^a-z0-9]/g, '');
}

/** NaN unless the cell holds a finite number, with a decimal point or a decimal comma. */
export function toNumber(cell: string): number {
  const plain = Number(cell);
  if (plain === 0) return cell.trim() === '' ? NaN : 0;
  const value = Number.isNaN(plain) ? Number(cell.replace(',', '.').replace('\u2212', '-')) : plain;
  return Number.isFinite(value) ? value : NaN;
}

export function numberIn(cell: string | undefined, name: string): number {
  if (cell === undefined || cell.trim() === '') throw new RowError(`${name} is missing`);
  const value = toNumber(cell);
  if (Number.isNaN(value)) throw new RowError(`${name} is ${quoted(cell)}, not a number`);
  return value;
}

export function optionalNumberIn(cell: string | undefined, name: string): number | undefined {
  return cell === undefined || NO_VALUE.test(cell.trim()) ? undefined : numberIn(cell, name);
}

export function binsIn(cells: readonly string[], first: number): Uint8Array {
  if (cells.length <= first) throw new RowError('the row has no bins');
  const bins = new Uint8Array(cells.length - first);
  for (let i = 0; i < bins.length; i++) {
    const value = toNumber(cells[first + i]);
    if (!(value >= 0 && value <= 255)) {
      throw new RowError(`bin ${i + 1} is ${quoted(cells[first + i])}, not a number from 0 to 255`);
    }
    bins[i] = Math.round(value);
  }
  return bins;
}

/** Reads one column of times, each as a time of day or a count of `unitS` seconds. */
export function timeColumn(unitS = 1): (cell: string | undefined) => number {
  let previousS = 0;
  return (cell) => {
    const timeOfDayS = parseTimeOfDay(cell?.trim() ?? '');
    if (timeOfDayS === undefined) return unitS * numberIn(cell, 'the time');
    previousS = nearestDay(timeOfDayS, previousS);
    return previousS;
  };
}

function quoted(cell: string): string {
  return JSON.stringify(cell.length > 24 ? `${cell.slice(0, 24)}...` : cell);
}
