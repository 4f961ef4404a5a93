export const TILE_PX = 128;

/** Columns count with the stations, and rows downwards. */
export interface Tile {
  readonly column: number;
  readonly row: number;
  readonly colours: Uint8ClampedArray<ArrayBuffer>;
  /** How near the middle of a picture each pixel has been. Zero is unpainted. */
  readonly weights: Uint8Array;
}

/** A picture of the face without edges, which holds only the squares that have been painted. */
export class Tiles {
  readonly #tiles = new Map<string, Tile>();
  readonly #changed = new Set<Tile>();

  constructor(readonly pixelM: number) {}

  get all(): Tile[] {
    return [...this.#tiles.values()];
  }

  /** The one that holds a pixel, to be painted on. */
  holding(x: number, y: number): Tile {
    const [column, row] = [Math.floor(x / TILE_PX), Math.floor(y / TILE_PX)];
    const key = `${column} ${row}`;
    const tile = this.#tiles.get(key) ?? {
      column,
      row,
      colours: new Uint8ClampedArray(4 * TILE_PX ** 2),
      weights: new Uint8Array(TILE_PX ** 2),
    };
    this.#tiles.set(key, tile);
    this.#changed.add(tile);
    return tile;
  }

  /** Those that have been painted on since the last call. */
  takeChanged(): Tile[] {
    const changed = [...this.#changed];
    this.#changed.clear();
    return changed;
  }

  /** The same picture, in pixels of twice the size. */
  halved(): Tiles {
    const halved = new Tiles(2 * this.pixelM);
    const half = TILE_PX / 2;
    for (const from of this.#tiles.values()) {
      const to = halved.holding(from.column * half, from.row * half);
      const corner = indexIn(to, from.column * half, from.row * half);
      for (let y = 0; y < half; y++) {
        for (let x = 0; x < half; x++) {
          const [first, at] = [2 * (y * TILE_PX + x), corner + y * TILE_PX + x];
          // Two of the four, on a diagonal, smooth enough for a view that is being made smaller.
          const second = first + TILE_PX + 1;
          to.weights[at] = Math.min(from.weights[first], from.weights[second]);
          if (to.weights[at] === 0) continue;
          for (let c = 0; c < 4; c++)
            to.colours[4 * at + c] =
              (from.colours[4 * first + c] + from.colours[4 * second + c]) / 2;
        }
      }
    }
    return halved;
  }
}

export function indexIn({ column, row }: Tile, x: number, y: number): number {
  return (y - row * TILE_PX) * TILE_PX + x - column * TILE_PX;
}
