import { randomUUID } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { TILE_PX, type Mosaic } from '../../contract/mosaic';
import { renamePatiently } from '../../files/atomic';
import { describeFileError } from '../../files/file-error';
import { inside } from '../../files/inside';
import { MOSAIC_FOLDER, readMosaic } from '../store';
import { readTile } from '../tiles/files';
import { writePng } from './png';
import type { Raster } from './raster';
import { writeTiff } from './tiff';

const FORMATS = {
  png: { write: writePng, worldExtension: '.pgw' },
  tiff: { write: writeTiff, worldExtension: '.tfw' },
};

export interface Destination {
  readonly out: string;
  readonly format: keyof typeof FORMATS;
}

/** A job: a folder of full-size tiles as one picture. `out` is replaced only once it is whole. */
export async function writePicture(
  args: Destination & { tiles: string; width: number; height: number },
  onProgress: (progress: number) => void,
): Promise<void> {
  const { out, format, tiles, width, height } = args;
  const count = Math.ceil(width / TILE_PX) * Math.ceil(height / TILE_PX);
  let done = 0;
  const raster: Raster = {
    width,
    height,
    read(tile) {
      onProgress(done++ / count);
      return readTile(tiles, 0, tile);
    },
  };
  const draft = `${out}.${randomUUID().slice(0, 8)}.part`;
  try {
    await FORMATS[format].write(raster, draft);
    await renamePatiently(draft, out);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw new Error(`cannot write ${out}: ${describeFileError(error)}`, { cause: error });
  }
}

/** The step from pixel to pixel, then the station and elevation of the top left one's middle. */
function worldFileOf({ area, rightward, metresAPixel }: Mosaic): string {
  const stepM = rightward * metresAPixel;
  const leftM = rightward > 0 ? area.fromStationM : area.toStationM;
  return [stepM, 0, 0, -metresAPixel, leftM + stepM / 2, area.highM - metresAPixel / 2]
    .map((value) => `${value.toFixed(8)}\n`)
    .join('');
}

/** A job: writes an inspection's mosaic to `out`, and returns the world file that belongs by it. */
export async function exportMosaic(
  { folder, out, format }: Destination & { folder: string },
  onProgress: (progress: number) => void,
): Promise<{ text: string; extension: string }> {
  const mosaic = await readMosaic(folder);
  if (!mosaic) throw new Error('This inspection has no mosaic yet. Build one first.');
  const { area, metresAPixel } = mosaic;
  const [width, height] = [area.toStationM - area.fromStationM, area.highM - area.lowM].map(
    (lengthM) => Math.max(1, Math.round(lengthM / metresAPixel)),
  );
  const tiles = await inside(folder, MOSAIC_FOLDER);
  await writePicture({ out, format, tiles, width, height }, onProgress);
  return { text: worldFileOf(mosaic), extension: FORMATS[format].worldExtension };
}
