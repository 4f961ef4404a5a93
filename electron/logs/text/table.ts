import type { Reading } from '../../../native-bridge/readings';
import type { LogFormat, LogParser, ParseContext, Recogniser } from '../format';
import { columnKey, RowError, SEPARATORS, splitCells, toNumber, type Separator } from './cells';
import { detectEncoding, LineSplitter, MAX_LINE_CHARACTERS, type Encoding } from './lines';

export type Row = readonly string[];

/** Throws a RowError for a row that it cannot use. */
export type RowReader = (row: Row) => Reading[];

/** One kind of table, with no thought for how the file was saved. */
export interface TableFormat extends Omit<LogFormat, 'createParser'> {
  /** Looks for the table among a file's first rows. Blank lines and comments are empty rows. */
  locate(rows: readonly Row[]): TableLayout | undefined;
}

export interface TableLayout {
  /** Everything above this row is titles and headings. */
  readonly firstRow: number;
  /** What is assumed of it, passed over or looks wrong. */
  readonly doubts?: readonly string[];
  createReader(context: ParseContext): RowReader;
}

/** How far down a file its table may begin. */
const SAMPLE_LINES = 200;

/** Tries each format, in order, with each separator. */
export function tableRecogniser(formats: readonly TableFormat[]): Recogniser {
  return (head) => {
    const encoding = detectEncoding(head);
    const splitter = new LineSplitter(encoding);
    const lines = [...splitter.push(head), ...splitter.finish()].slice(0, SAMPLE_LINES);
    const samples = SEPARATORS.map((separator) => ({
      separator,
      rows: lines.map((line) => splitCells(line, separator)),
    }));

    for (const format of formats) {
      for (const { separator, rows } of samples) {
        const layout = format.locate(rows);
        if (!layout) continue;
        const headings = new Set(rows.slice(0, layout.firstRow).map(keyOf));
        const table = { encoding, separator, layout, headings };
        const { id, title, holds, lacks } = format;
        return { id, title, holds, lacks, createParser: (context) => tableParser(table, context) };
      }
    }
    return undefined;
  };
}

interface Table {
  readonly encoding: Encoding;
  readonly separator: Separator;
  readonly layout: TableLayout;
  /** These come again, harmlessly, where files were joined end to end. */
  readonly headings: ReadonlySet<string>;
}

function tableParser(table: Table, context: ParseContext): LogParser {
  const splitter = new LineSplitter(table.encoding);
  const readRow = table.layout.createReader(context);
  for (const doubt of table.layout.doubts ?? []) context.onDoubt(doubt);
  let lineNumber = 0;

  function readLine(line: string): Reading[] {
    lineNumber += 1;
    if (lineNumber <= table.layout.firstRow) return [];
    if (line.length > MAX_LINE_CHARACTERS) {
      context.onDamage(`line ${lineNumber}`, `it is over ${MAX_LINE_CHARACTERS} characters long`);
      return [];
    }
    const row = splitCells(line, table.separator);
    try {
      return row.length === 0 ? [] : readRow(row);
    } catch (error) {
      if (!(error instanceof RowError)) throw error;
      if (!table.headings.has(keyOf(row))) context.onDamage(`line ${lineNumber}`, error.message);
      return [];
    }
  }

  return {
    push: (bytes) => splitter.push(bytes).flatMap(readLine),
    finish: () => splitter.finish().flatMap(readLine),
  };
}

function keyOf(row: Row): string {
  return row.map(columnKey).join();
}

/** Where a table without a header begins: a broken first record is damage, and not a title. */
export function firstRecord(rows: readonly Row[], firstGoodRow: number): number {
  const isMostlyNumbers = (row: Row): boolean =>
    row.filter((cell) => !Number.isNaN(toNumber(cell))).length > row.length / 2;
  const first = rows.findIndex(isMostlyNumbers);
  return first === -1 ? firstGoodRow : Math.min(first, firstGoodRow);
}
