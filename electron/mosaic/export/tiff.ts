import { open } from 'node:fs/promises';
import { deflateSync } from 'node:zlib';
import { TILE_PX } from '../../contract/mosaic';
import { TILE_ROW_BYTES } from '../tiles/files';
import { differenced, type Raster } from './raster';

const [SHORT, LONG] = [3, 4];
/** Offsets have 32 bits. This leaves room for the directory. */
const MAX_BYTES = 2 ** 32 - 2 ** 24;
const MAX_TILES = 2 ** 20;
const HEADER_BYTES = 8;

type Field = readonly [tag: number, type: number, values: readonly number[]];

/** The image file directory of TIFF 6.0, section 2, for a place in the file. */
function directory(fields: readonly Field[], offset: number): Buffer {
  const table = Buffer.alloc(2 + 12 * fields.length + 4);
  const parts = [table];
  let end = offset + table.length;
  table.writeUInt16LE(fields.length);
  for (const [i, [tag, type, values]] of fields.entries()) {
    const size = type === SHORT ? 2 : 4;
    const bytes = Buffer.alloc(size * values.length);
    for (const [k, value] of values.entries()) bytes.writeUIntLE(value, size * k, size);
    const at = 2 + 12 * i;
    table.writeUInt16LE(tag, at);
    table.writeUInt16LE(type, at + 2);
    table.writeUInt32LE(values.length, at + 4);
    if (bytes.length <= 4) bytes.copy(table, at + 8);
    else {
      table.writeUInt32LE(end, at + 8);
      parts.push(bytes);
      end += bytes.length;
    }
  }
  return Buffer.concat(parts);
}

function packed(rgba: Buffer): Buffer {
  for (let at = 0; at < rgba.length; at += TILE_ROW_BYTES)
    differenced(rgba.subarray(at, at + TILE_ROW_BYTES));
  return deflateSync(rgba, { level: 3 });
}

/** Tiled and deflated, with one tile in memory at a time. */
export async function writeTiff(raster: Raster, path: string): Promise<void> {
  const { width, height } = raster;
  const [columns, rows] = [Math.ceil(width / TILE_PX), Math.ceil(height / TILE_PX)];
  const tooLarge = new Error(`at ${width} by ${height} pixels it is too large for a TIFF (4 GB)`);
  if (columns * rows > MAX_TILES) throw tooLarge;

  const blank = packed(Buffer.alloc(TILE_ROW_BYTES * TILE_PX));
  const [offsets, lengths]: number[][] = [[], []];
  const file = await open(path, 'wx');
  try {
    const header = Buffer.from('II*\0\0\0\0\0', 'latin1');
    await file.writeFile(header);
    let end = HEADER_BYTES;
    for (let i = 0; i < columns * rows; i++) {
      const tile = await raster.read([i % columns, Math.floor(i / columns)]);
      const bytes = tile ? packed(tile) : blank;
      offsets.push(end);
      lengths.push(bytes.length);
      end += bytes.length;
      if (end > MAX_BYTES) throw tooLarge;
      await file.writeFile(bytes);
    }
    const fields: Field[] = [
      [256, LONG, [width]],
      [257, LONG, [height]],
      [258, SHORT, [8, 8, 8, 8]], // Bits a sample
      [259, SHORT, [8]], // Deflate
      [262, SHORT, [2]], // RGB
      [277, SHORT, [4]], // Samples a pixel
      [284, SHORT, [1]], // Interleaved
      [317, SHORT, [2]], // Differenced
      [322, LONG, [TILE_PX]],
      [323, LONG, [TILE_PX]],
      [324, LONG, offsets],
      [325, LONG, lengths],
      [338, SHORT, [2]], // The fourth sample is plain alpha
    ];
    // A directory starts on an even byte.
    const padding = Buffer.alloc(end % 2);
    await file.writeFile(Buffer.concat([padding, directory(fields, end + padding.length)]));
    header.writeUInt32LE(end + padding.length, 4);
    await file.write(header, 0, HEADER_BYTES, 0);
  } finally {
    await file.close();
  }
}
