import { tileFile, TILE_PX, type Mosaic } from '../../electron/contract/mosaic';
import type { Area, Spot } from '../../electron/contract/site';
import { gapBetween } from '../../electron/geometry/area';
import type { SheetBox, FaceSheet } from '../../electron/geometry/face-sheet';

/** A click further than this from every picture's middle is on nothing. */
const FRAME_REACH_M = 2;
const MIN_WIDTH_M = 0.3;

/** The tiles that a sheet shows, from the coarsest level that is still sharp on it. */
export function tilesOn(sheet: FaceSheet, mosaic: Mosaic): (SheetBox & { file: string })[] {
  const level = Math.min(
    mosaic.levels - 1,
    Math.max(0, Math.floor(-Math.log2(sheet.scale * mosaic.metresAPixel))),
  );
  const side = TILE_PX * 2 ** level * mosaic.metresAPixel * sheet.scale;
  const [whole, { frame }] = [sheet.box(mosaic.area), sheet];
  const span = (start: number, length: number, from: number, shown: number): number[] => {
    const first = Math.max(0, Math.floor((from - start) / side));
    const end = Math.ceil((Math.min(start + length, from + shown) - start) / side);
    return Array.from({ length: Math.max(0, end - first) }, (_, i) => first + i);
  };
  return span(whole.y, whole.height, frame.y, frame.height).flatMap((row) =>
    span(whole.x, whole.width, frame.x, frame.width).map((column) => ({
      file: tileFile(level, column, row),
      x: whole.x + column * side,
      y: whole.y + row * side,
      // A hair over, or the seams between tiles show.
      width: side + 0.5,
      height: side + 0.5,
    })),
  );
}

export function frameAt({ frames }: Mosaic, spot: Spot): Mosaic['frames'][number] | undefined {
  return frames
    .filter((frame) => gapBetween(frame, spot) < FRAME_REACH_M)
    .sort((a, b) => gapBetween(a, spot) - gapBetween(b, spot))[0];
}

/** About as much as one still shows. */
export function areaAbout({ stationM, elevationM }: Spot): Area {
  return {
    fromStationM: stationM - 1.2,
    toStationM: stationM + 1.2,
    lowM: elevationM - 0.7,
    highM: elevationM + 0.7,
  };
}

export function moved(area: Area, alongM: number, upM: number): Area {
  return {
    fromStationM: area.fromStationM + alongM,
    toStationM: area.toStationM + alongM,
    lowM: area.lowM + upM,
    highM: area.highM + upM,
  };
}

/** By a factor of its size, keeping one spot where it is on the screen. */
export function zoomed(area: Area, by: number, { stationM, elevationM }: Spot): Area {
  const widthM = (area.toStationM - area.fromStationM) * by;
  if (widthM < MIN_WIDTH_M || widthM > 1e4) return area;
  const about = (value: number, fixed: number): number => fixed + (value - fixed) * by;
  return {
    fromStationM: about(area.fromStationM, stationM),
    toStationM: about(area.toStationM, stationM),
    lowM: about(area.lowM, elevationM),
    highM: about(area.highM, elevationM),
  };
}
