import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { TILES_FOLDER, type PageFace } from '../../contract/client-page';
import { tileFile } from '../../contract/mosaic';
import type { Area } from '../../contract/site';
import { inside } from '../../files/inside';
import { grown } from '../../geometry/area';
import type { Evidence } from '../../report/evidence';
import type { TiledMosaic } from '../face/mosaic-sheets';
import type { FacePlan } from '../face/plan';
import type { OnProgress } from '../progress';

const MARGIN_SHARE = 0.08;

/** What the page draws of the face. The mosaic's tiles are copied into the package. */
export async function pageFace(
  { notation }: Evidence,
  { face, lines, mosaic }: FacePlan,
  into: string,
  onProgress: OnProgress,
): Promise<PageFace> {
  return {
    ...lines,
    inspected: withMargin(lines.inspected),
    whole: withMargin(face.extent),
    stationsRise: face.site.stationsRise,
    notation: face.site.notation,
    unit: notation.unit,
    mosaic: mosaic && (await copyMosaic(mosaic, join(into, TILES_FOLDER), onProgress)),
  };
}

/** The page's axes lie over the edges of its view. */
function withMargin(area: Area): Area {
  return grown(area, MARGIN_SHARE * (area.toStationM - area.fromStationM));
}

async function copyMosaic(
  { folder, tiles, ...mosaic }: TiledMosaic,
  into: string,
  onProgress: OnProgress,
): Promise<PageFace['mosaic']> {
  const files = tiles.flatMap((some, level) => some.map((tile) => tileFile(level, ...tile)));
  await mkdir(into);
  for (const [i, file] of files.entries()) {
    await writeFile(join(into, file), await readFile(await inside(folder, file)));
    onProgress((i + 1) / files.length);
  }
  return { ...mosaic, frames: [], tiles: files };
}
