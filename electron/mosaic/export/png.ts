import { crc32 } from '@foxglove/crc';
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createDeflate } from 'node:zlib';
import { TILE_PX } from '../../contract/mosaic';
import { TILE_ROW_BYTES } from '../tiles/files';
import { differenced, type Raster } from './raster';

/** A row of tiles is held at once, which is 134 MB at this width. Few viewers open more. */
const MAX_SIDE_PX = 65_535;
const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const [BITS, RGBA, SUB_FILTER] = [8, 6, 1];

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4, 'latin1');
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}

async function* scanlines(raster: Raster): AsyncGenerator<Buffer> {
  const { width, height } = raster;
  for (let row = 0; row * TILE_PX < height; row++) {
    const band: (Buffer | undefined)[] = [];
    while (band.length * TILE_PX < width) band.push(await raster.read([band.length, row]));
    for (let y = 0; y < Math.min(TILE_PX, height - row * TILE_PX); y++) {
      const line = Buffer.alloc(1 + 4 * width);
      line[0] = SUB_FILTER;
      for (const [column, tile] of band.entries())
        tile?.copy(line, 1 + column * TILE_ROW_BYTES, y * TILE_ROW_BYTES, (y + 1) * TILE_ROW_BYTES);
      differenced(line.subarray(1));
      yield line;
    }
  }
}

/** Written here because sharp cannot take a picture in pieces. */
export async function writePng(raster: Raster, path: string): Promise<void> {
  const { width, height } = raster;
  if (Math.max(width, height) > MAX_SIDE_PX) {
    throw new Error(
      `at ${width} by ${height} pixels it is too large for a PNG (${MAX_SIDE_PX} a side); use TIFF`,
    );
  }
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  header.set([BITS, RGBA], 8);
  await pipeline(
    scanlines(raster),
    createDeflate({ level: 3, chunkSize: 1 << 18 }),
    async function* (packed: AsyncIterable<Buffer>) {
      yield Buffer.concat([SIGNATURE, chunk('IHDR', header)]);
      for await (const bytes of packed) yield chunk('IDAT', bytes);
      yield chunk('IEND', Buffer.alloc(0));
    },
    createWriteStream(path, { flags: 'wx' }),
  );
}
