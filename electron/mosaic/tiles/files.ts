import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import sharp from 'sharp';
import { decodeImage, type RgbImage } from '../../../native-bridge/video/images';
import { TILE_PX, tileFile } from '../../contract/mosaic';
import { describeFileError } from '../../files/file-error';
import { inside } from '../../files/inside';
import { boxOf, type Layer, type Source } from '../picture';
import { overlapOf } from '../warp';
import { blendTile } from './blend';
import type { Sheet, Tile } from './sheet';

export const TILE_ROW_BYTES = 4 * TILE_PX;
const WEBP = { quality: 90, effort: 1 } as const;
/** Decoded pictures are kept up to this much, since the next tile needs most of the same. */
const CACHE_BYTES = 64 << 20;

async function writeTile(path: string, rgba: Uint8Array | Uint8ClampedArray): Promise<void> {
  const side = Math.sqrt(rgba.length / 4);
  const image = sharp(rgba, { raw: { width: side, height: side, channels: 4 } });
  await writeFile(path, await image.resize(TILE_PX).webp(WEBP).toBuffer());
}

/** RGBA. Undefined for an empty tile, which has no file. */
export async function readTile(
  tiles: string,
  level: number,
  tile: Tile,
): Promise<Buffer | undefined> {
  const path = await inside(tiles, tileFile(level, ...tile));
  try {
    const image = sharp(await readFile(path), { limitInputPixels: TILE_PX * TILE_PX });
    const rgba = await image.ensureAlpha().raw().toBuffer();
    if (rgba.length !== TILE_ROW_BYTES * TILE_PX) throw new Error('it is not a whole tile');
    return rgba;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new Error(`${path}: ${describeFileError(error)}`, { cause: error });
  }
}

/** A job: some of the full-size tiles. */
export async function paintTiles(
  args: { sheet: Sheet; layers: readonly Layer[]; tiles: string; some: readonly Tile[] },
  onProgress: (progress: number) => void,
): Promise<void> {
  const { sheet, layers, tiles, some } = args;
  const cache = new Map<Source, RgbImage>();
  const load = async (picture: Source): Promise<RgbImage> => {
    const image = cache.get(picture) ?? (await decodeImage(await readFile(picture.file)));
    cache.delete(picture);
    for (const oldest of cache.keys()) {
      if (cache.size * image.rgb.length > CACHE_BYTES) cache.delete(oldest);
    }
    cache.set(picture, image);
    return image;
  };
  const boxes = layers.map((layer) => boxOf([layer]));
  const side = TILE_PX * sheet.pixel;
  for (const [done, tile] of some.entries()) {
    const [left, top] = [sheet.left + tile[0] * side, sheet.top + tile[1] * side];
    const box = { left, top, right: left + side, bottom: top + side };
    const over = layers.filter((_, i) => overlapOf(boxes[i], box) > 0);
    const rgba = await blendTile(over, sheet, tile, load);
    if (rgba) await writeTile(join(tiles, tileFile(0, ...tile)), rgba);
    onProgress(done / some.length);
  }
}

/** A job: some tiles of a level, each from the four beneath it. */
export async function halveTiles(
  { tiles, level, some }: { tiles: string; level: number; some: readonly Tile[] },
  onProgress: (progress: number) => void,
): Promise<void> {
  for (const [done, [column, row]] of some.entries()) {
    let whole: Buffer | undefined;
    for (let quarter = 0; quarter < 4; quarter++) {
      const [across, down] = [quarter % 2, quarter >> 1];
      const part = await readTile(tiles, level - 1, [2 * column + across, 2 * row + down]);
      if (!part) continue;
      whole ??= Buffer.alloc(4 * part.length);
      for (let y = 0; y < TILE_PX; y++) {
        const at = (2 * (down * TILE_PX + y) + across) * TILE_ROW_BYTES;
        part.copy(whole, at, y * TILE_ROW_BYTES, (y + 1) * TILE_ROW_BYTES);
      }
    }
    if (whole) await writeTile(join(tiles, tileFile(level, column, row)), whole);
    onProgress(done / some.length);
  }
}
