import type { Detection } from '../../contract/network';
import {
  columnKey,
  numberIn,
  optionalNumberIn,
  RowError,
  SEPARATORS,
  splitCells,
  timeColumn,
  type Separator,
} from '../text/cells';
import { decodeText } from './text';

const COLUMNS = ['time_s', 'camera', 'x_px', 'y_px'];
/** How far down a file its table may begin. */
const SAMPLE_LINES = 200;

/**
 * The detections of a table, in order of time however its rows were sorted. A row that cannot be
 * used, or that names none of `cameras`, is reported and passed over.
 */
export function readDetectionsTable(
  bytes: Uint8Array,
  cameras: readonly string[],
  onDamage: (place: string, cause: string) => void,
): Detection[] {
  const lines = decodeText(bytes).split(/\r\n|\r|\n/);
  const { separator, headerLine, header } = locate(lines);
  const readRow = rowReader(header, cameras);
  const detections: Detection[] = [];
  for (let line = headerLine + 1; line < lines.length; line++) {
    const row = splitCells(lines[line], separator);
    try {
      if (row.length > 0) detections.push(readRow(row));
    } catch (error) {
      if (!(error instanceof RowError)) throw error;
      // The headings come again where files were joined end to end.
      if (row.map(columnKey).join() !== header.join()) onDamage(`line ${line + 1}`, error.message);
    }
  }
  return detections.sort((a, b) => a.timeS - b.timeS);
}

function locate(lines: readonly string[]): {
  separator: Separator;
  headerLine: number;
  header: string[];
} {
  for (const [headerLine, line] of lines.slice(0, SAMPLE_LINES).entries()) {
    for (const separator of SEPARATORS) {
      // NumPy writes its headings as a comment.
      const header = splitCells(line.replace(/^\s*[#%]\s*/, ''), separator).map(columnKey);
      const isHeader = COLUMNS.every((name) => header.includes(columnKey(name)));
      if (isHeader) return { separator, headerLine, header };
    }
  }
  throw new Error(
    `it is neither a Forebay recording nor a table with the headings ${COLUMNS.join()}`,
  );
}

function rowReader(
  header: readonly string[],
  cameras: readonly string[],
): (row: readonly string[]) => Detection {
  const [time, camera, x, y, sigma] = [...COLUMNS, 'sigma_px'].map((name) =>
    header.indexOf(columnKey(name)),
  );
  const timeIn = timeColumn();
  const fold = (name: string): string => name.trim().normalize().toLowerCase();
  const exact = new Set(cameras);
  const loose = new Map(cameras.map((id) => [fold(id), id]));

  return (row) => {
    if (row.length > header.length) {
      throw new RowError(`it has ${row.length} cells under ${header.length} headings`);
    }
    const timeS = timeIn(row.at(time));
    const name = row.at(camera) ?? '';
    const id = exact.has(name) ? name : loose.get(fold(name));
    if (id === undefined) {
      throw new RowError(`the cameras file has no camera ${JSON.stringify(name.slice(0, 40))}`);
    }
    const [xPx, yPx] = [numberIn(row.at(x), 'x_px'), numberIn(row.at(y), 'y_px')];
    const sigmaPx = sigma === -1 ? undefined : optionalNumberIn(row.at(sigma), 'sigma_px');
    if (sigmaPx !== undefined && sigmaPx <= 0) throw new RowError('sigma_px is not above zero');
    return { timeS, camera: id, xPx, yPx, ...(sigmaPx !== undefined && { sigmaPx }) };
  };
}
