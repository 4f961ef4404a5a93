import { Patch } from './patch';

export const TILE_SIZE = 128;
/** Tiles overlap, so that any area up to this many texels across lies wholly on one of them. */
export const MOST_SPAN = 13;
const STRIDE = TILE_SIZE - MOST_SPAN - 3;
const FINEST_TEXEL_M = 0.001;
/** With two sizes of texel to the octave, the step between them cannot be seen. */
const LEVELS_PER_OCTAVE = 2;
/** At 64 KiB each; several views' worth. */
const MOST_TILES = 400;

export interface Tile {
  readonly stationM: number;
  readonly depthM: number;
  readonly texelM: number;
  /** Red in the low byte, then green and blue. */
  readonly texels: Int32Array;
}

/** A mip-map of an endless surface, painted as it is looked at and forgotten when it is not. */
export class Tiles {
  readonly #paint: (patch: Patch) => void;
  /** Least lately used first. */
  readonly #tiles = new Map<string, Tile>();
  #last: { level: number; column: number; row: number; tile: Tile } | undefined;

  constructor(paint: (patch: Patch) => void) {
    this.#paint = paint;
  }

  /** The tile for the area to the right of and below a point, with texels no finer than asked. */
  at(stationM: number, depthM: number, leastTexelM: number): Tile {
    const level = Math.max(
      0,
      Math.ceil(LEVELS_PER_OCTAVE * Math.log2(leastTexelM / FINEST_TEXEL_M)),
    );
    const last = this.#last;
    const texelM =
      last?.level === level ? last.tile.texelM : FINEST_TEXEL_M * 2 ** (level / LEVELS_PER_OCTAVE);
    const column = Math.floor(stationM / texelM / STRIDE);
    const row = Math.floor(depthM / texelM / STRIDE);
    if (last?.level === level && last.column === column && last.row === row) return last.tile;

    const key = `${level} ${column} ${row}`;
    const tile =
      this.#tiles.get(key) ??
      this.#make((column * STRIDE - 1) * texelM, (row * STRIDE - 1) * texelM, texelM);
    this.#tiles.delete(key);
    this.#tiles.set(key, tile);
    if (this.#tiles.size > MOST_TILES) {
      const [oldest] = this.#tiles.keys();
      this.#tiles.delete(oldest);
    }
    this.#last = { level, column, row, tile };
    return tile;
  }

  #make(stationM: number, depthM: number, texelM: number): Tile {
    const patch = new Patch({ stationM, depthM, texelM, size: TILE_SIZE });
    this.#paint(patch);
    const bytes = new Uint8ClampedArray(patch.rgb);
    const texels = new Int32Array(TILE_SIZE ** 2);
    for (let i = 0; i < texels.length; i++) {
      texels[i] = bytes[3 * i] | (bytes[3 * i + 1] << 8) | (bytes[3 * i + 2] << 16);
    }
    return { stationM, depthM, texelM, texels };
  }
}
