import sharp from 'sharp';
import { TILE_PX, tileFile, type Mosaic } from '../../contract/mosaic';
import type { Area } from '../../contract/site';
import { isMosaicOutOfDate } from '../../derived/corrections';
import { inside } from '../../files/inside';
import { namesIn } from '../../inspection/library';
import { MOSAIC_FOLDER, readMosaic } from '../../mosaic/store';
import { readTile, TILE_ROW_BYTES } from '../../mosaic/tiles/files';
import type { Tile } from '../../mosaic/tiles/sheet';
import type { Evidence } from '../../report/evidence';
import type { OnProgress } from '../progress';

/** What the face is coloured where the mosaic has nothing. */
export const CONCRETE = '#c4c4be';
const TILE_FILE = /^(\d+)-(\d+)-(\d+)\.webp$/;

export interface TiledMosaic extends Mosaic {
  readonly folder: string;
  /** Those that are not empty, level by level. */
  readonly tiles: readonly (readonly Tile[])[];
}

/** A part of the mosaic as seen from the water, small enough for any program to open. */
export interface MosaicSheet {
  readonly area: Area;
  readonly widthPx: number;
  readonly heightPx: number;
  readonly jpeg: Buffer;
}

/** Undefined, with a warning, unless there is a mosaic that lies where its places now are. */
export function readTiledMosaic(evidence: Evidence): Promise<TiledMosaic | undefined> {
  const { faults } = evidence;
  return faults.attempt('The mosaic', async () => {
    const mosaic = await readMosaic(evidence.folder);
    if (!mosaic || isMosaicOutOfDate(evidence, mosaic)) {
      faults.add(
        mosaic
          ? 'The mosaic is left out, because it was built before a fix or a pool level was corrected. Build it again'
          : 'The face is shown without a mosaic, because none has been built',
      );
      return undefined;
    }
    const folder = await inside(evidence.folder, MOSAIC_FOLDER);
    const tiles = Array.from({ length: mosaic.levels }, (): Tile[] => []);
    for (const name of await namesIn(folder, 'files')) {
      const numbers = TILE_FILE.exec(name)?.slice(1).map(Number);
      if (numbers) tiles.at(numbers[0])?.push([numbers[1], numbers[2]]);
    }
    return { ...mosaic, folder, tiles };
  });
}

/** One level of a mosaic, in sheets of so many tiles a side. Empty ones are left out. */
export async function* sheetsOf(
  { faults }: Evidence,
  mosaic: TiledMosaic,
  { level, side, rightward }: { level: number; side: number; rightward: number },
  onProgress: OnProgress,
): AsyncGenerator<MosaicSheet> {
  const groups = new Map<string, Tile[]>();
  for (const tile of mosaic.tiles[level]) {
    const key = tile.map((index) => Math.floor(index / side)).join();
    groups.set(key, [...(groups.get(key) ?? []), tile]);
  }
  for (const [done, tiles] of [...groups.values()].entries()) {
    const [first, last] = [Math.min, Math.max].map((end): Tile => {
      const along = (axis: 0 | 1): number => end(...tiles.map((tile) => tile[axis]));
      return [along(0), along(1)];
    });
    const { area, widthPx, heightPx } = placeOfTiles(mosaic, level, first, last);
    if (widthPx <= 0 || heightPx <= 0) continue;

    const rgba = Buffer.alloc(4 * widthPx * heightPx);
    for (const tile of tiles) {
      const what = `A tile of the mosaic (${MOSAIC_FOLDER}/${tileFile(level, ...tile)})`;
      const pixels = await faults.attempt(what, () => readTile(mosaic.folder, level, tile));
      const [left, top] = [0, 1].map((axis) => (tile[axis] - first[axis]) * TILE_PX);
      const rowBytes = 4 * Math.max(0, Math.min(TILE_PX, widthPx - left));
      for (let y = 0; y < Math.min(TILE_PX, heightPx - top); y++) {
        const from = y * TILE_ROW_BYTES;
        pixels?.copy(rgba, 4 * ((top + y) * widthPx + left), from, from + rowBytes);
      }
    }
    const jpeg = await sharp(rgba, { raw: { width: widthPx, height: heightPx, channels: 4 } })
      .flatten({ background: CONCRETE })
      // The site's direction may have been changed since the mosaic was built.
      .flop(rightward !== mosaic.rightward)
      // Optimised coding would hold the whole sheet a second time.
      .jpeg({ quality: 88, optimiseCoding: false })
      .toBuffer();
    yield { area, widthPx, heightPx, jpeg };
    onProgress((done + 1) / groups.size);
  }
}

/** Of the tiles from one at the top left to one at the bottom right, cut at the mosaic's edge. */
function placeOfTiles(
  { area, metresAPixel, rightward }: Mosaic,
  level: number,
  first: Tile,
  last: Tile,
): Omit<MosaicSheet, 'jpeg'> {
  const span = (axis: 0 | 1, lengthM: number, pixelM: number): number[] => {
    const from = first[axis] * TILE_PX;
    const to = Math.min((last[axis] + 1) * TILE_PX, Math.ceil(lengthM / pixelM - 1e-6));
    return [from * pixelM, to * pixelM, to - from];
  };
  const pixelM = metresAPixel * 2 ** level;
  const [leftM, rightM, widthPx] = span(0, area.toStationM - area.fromStationM, pixelM);
  const [topM, bottomM, heightPx] = span(1, area.highM - area.lowM, pixelM);
  const [fromStationM, toStationM] =
    rightward > 0
      ? [area.fromStationM + leftM, area.fromStationM + rightM]
      : [area.toStationM - rightM, area.toStationM - leftM];
  const [lowM, highM] = [area.highM - bottomM, area.highM - topM];
  return { area: { fromStationM, toStationM, lowM, highM }, widthPx, heightPx };
}
