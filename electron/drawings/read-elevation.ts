import { readFile, stat } from 'node:fs/promises';
import type { DrawnElevation } from '../contract/drawing';
import { detectEncoding } from '../logs/text/lines';
import { isDxf, readDxf } from './dxf';
import { readPointTable } from './point-table';

const MAX_BYTES = 30e6;
const MAX_POINTS = 200_000;
/** Files that are brought by mistake, by how they begin. */
const OTHER_FORMATS = [
  [/^AutoCAD Binary DXF/, 'it is a binary DXF file. Save it as ASCII DXF'],
  [/^AC10\d\d/, 'it is a DWG file. Save it as ASCII DXF'],
  [/^%PDF/, 'it is a PDF file. Save its page as a picture, and lay that under the face'],
  [/^PK/, 'it is a workbook or an archive. Save the points as CSV'],
] as const;

/** A DXF file or a table of points, known by its content. `name` is what the user calls it. */
export async function readElevation({
  path,
  name,
}: {
  path: string;
  name: string;
}): Promise<DrawnElevation> {
  try {
    if ((await stat(path)).size > MAX_BYTES)
      throw new Error(`it is over ${MAX_BYTES / 1e6} MB. Save the elevation alone`);
    const text = decode(await readFile(path));
    const other = OTHER_FORMATS.find(([start]) => start.test(text));
    if (other) throw new Error(other[1]);
    const drawn = isDxf(text) ? readDxf(text) : readPointTable(text);
    const count = drawn.layers
      .flatMap(({ lines }) => lines)
      .reduce((sum, { points }) => sum + points.length, 0);
    if (count === 0) throw new Error('it has no lines in model space');
    if (count > MAX_POINTS)
      throw new Error(`it has over ${MAX_POINTS} points. Save the outline and joints alone`);
    return drawn;
  } catch (cause) {
    // The DXF package meets a broken structure with whatever JavaScript throws.
    const isBroken = cause instanceof TypeError || cause instanceof RangeError;
    const reason = isBroken ? 'its structure is damaged' : (cause as Error).message;
    throw new Error(`${name} cannot be imported: ${reason}.`, { cause });
  }
}

/** Before 2007, AutoCAD wrote in the system's code page, as spreadsheets still may. */
function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
