import { TILE_PX } from '../../contract/mosaic';
import { boxOf, type Layer } from '../picture';

/** The mosaic's pixels: its corner and the side of one in the plane's unit, and how many. */
export interface Sheet {
  readonly left: number;
  readonly top: number;
  readonly pixel: number;
  readonly width: number;
  readonly height: number;
}

export type Tile = readonly [column: number, row: number];

export function sheetFor(layers: readonly Layer[], pixel: number): Sheet {
  const { left, top, right, bottom } = boxOf(layers);
  const [x, y] = [Math.round(left / pixel), Math.round(top / pixel)];
  const [width, height] = [Math.round(right / pixel) - x, Math.round(bottom / pixel) - y];
  return { left: x * pixel, top: y * pixel, pixel, width, height };
}

/** The tiles that any of the layers may reach, column by column. */
export function tilesUnder(sheet: Sheet, layers: readonly Layer[]): Tile[] {
  const span = (from: number, to: number, pixels: number): number[] => {
    const first = Math.floor(Math.max(0, from / sheet.pixel) / TILE_PX);
    const last = Math.floor(Math.min(pixels - 1, to / sheet.pixel) / TILE_PX);
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  };
  const tiles = new Map<string, Tile>();
  for (const layer of layers) {
    const { left, top, right, bottom } = boxOf([layer]);
    for (const column of span(left - sheet.left, right - sheet.left, sheet.width)) {
      for (const row of span(top - sheet.top, bottom - sheet.top, sheet.height))
        tiles.set(`${column} ${row}`, [column, row]);
    }
  }
  return [...tiles.values()].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}
