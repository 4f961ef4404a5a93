import type { Tile } from '../tiles/sheet';

/** A picture too large to hold, which is read a tile at a time, row by row. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  /** RGBA, or undefined where it is empty. */
  read(tile: Tile): Promise<Buffer | undefined>;
}

/** In place, each byte less that of the pixel before. Both formats pack this much better. */
export function differenced(row: Uint8Array): void {
  for (let i = row.length - 1; i >= 4; i--) row[i] -= row[i - 4];
}
