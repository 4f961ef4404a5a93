import { createReadStream } from 'node:fs';
import type { DriveSample } from '../../contract/conic';
import { describeFileError } from '../../files/file-error';
import { readRange } from '../../files/read-range';
import { degrees, radians } from '../../geometry/plane';
import { LogError } from '../../logs/format';
import * as cells from '../../logs/text/cells';
import { detectEncoding, LineSplitter } from '../../logs/text/lines';

const COLUMNS = ['time_s', 'left_m', 'right_m', 'bearing_deg'];
const HEAD_BYTES = 4096;
/** How far down a file its headings may be. */
const TITLE_LINES = 200;

export function runText(samples: readonly DriveSample[]): string {
  const rows = samples.map(({ timeS, leftM, rightM, bearingRad }) => [
    timeS.toFixed(4),
    leftM.toFixed(6),
    rightM.toFixed(6),
    bearingRad === undefined ? '' : degrees(bearingRad).toFixed(4),
  ]);
  return [COLUMNS, ...rows].map((row) => `${row.join()}\n`).join('');
}

/** A run in order of time, and the rows that had to be skipped, each as "place: cause". */
export async function readRun(path: string): Promise<{ samples: DriveSample[]; damage: string[] }> {
  const samples: DriveSample[] = [];
  const damage: string[] = [];
  let readRow: RowReader | undefined;
  let lineNumber = 0;
  for await (const line of linesOf(path)) {
    lineNumber += 1;
    try {
      const sample = readRow?.(line);
      if (sample) samples.push(sample);
    } catch (error) {
      if (!(error instanceof cells.RowError)) throw error;
      // Headings come again, harmlessly, where files were joined end to end.
      if (!readerUnder(line)) damage.push(`line ${lineNumber}: ${error.message}`);
    }
    readRow ??= readerUnder(line);
    if (!readRow && lineNumber > TITLE_LINES) break;
  }
  if (lineNumber === 0) throw new LogError(path, 'the file is empty');
  if (!readRow) throw new LogError(path, `it has no row of the headings ${COLUMNS.join(', ')}`);
  if (samples.length <= damage.length) throw new LogError(path, damage.at(0) ?? 'it has no rows');
  return { samples: samples.sort((a, b) => a.timeS - b.timeS), damage };
}

type RowReader = (line: string) => DriveSample | undefined;

/** The reader for the rows under this line, if it holds the headings. */
function readerUnder(heading: string): RowReader | undefined {
  for (const separator of cells.SEPARATORS) {
    const keys = cells.splitCells(heading.replace(/^\s*[#%]/, ''), separator).map(cells.columnKey);
    const places = COLUMNS.map((name) => keys.indexOf(cells.columnKey(name)));
    if (places.includes(-1)) continue;
    const timeIn = cells.timeColumn();
    return (line) => {
      const row = cells.splitCells(line, separator);
      if (row.length === 0) return undefined;
      if (row.length > keys.length) {
        throw new cells.RowError(`it has ${row.length} cells under ${keys.length} headings`);
      }
      const [time, left, right, bearing] = places.map((place) => row.at(place));
      const bearingDeg = cells.optionalNumberIn(bearing, 'bearing_deg');
      return {
        timeS: timeIn(time),
        leftM: cells.numberIn(left, 'left_m'),
        rightM: cells.numberIn(right, 'right_m'),
        bearingRad: bearingDeg === undefined ? undefined : radians(bearingDeg),
      };
    };
  }
  return undefined;
}

async function* linesOf(path: string): AsyncGenerator<string> {
  try {
    const splitter = new LineSplitter(detectEncoding(await readRange(path, 0, HEAD_BYTES)));
    for await (const chunk of createReadStream(path)) yield* splitter.push(chunk as Uint8Array);
    yield* splitter.finish();
  } catch (error) {
    throw new LogError(path, describeFileError(error));
  }
}
