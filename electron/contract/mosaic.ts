import { z } from 'zod';
import { areaSchema } from './site';

export const TILE_PX = 512;

const count = z.number().int().min(0);
const leftOutSchema = z.object({
  repeated: count,
  noWall: count,
  unplaced: count,
  tooFast: count,
  obscured: count.default(0),
  outOfReach: count,
  undecodable: count,
});
/** How many frames of video are not in a mosaic, for each reason. */
export type LeftOut = z.infer<typeof leftOutSchema>;

/**
 * `mosaic/mosaic.json` in an inspection. The picture shows `area` as seen from the water, from its
 * top left corner. Level 0 is at full size and each next level at half that, down to one tile.
 */
export const mosaicSchema = z.object({
  area: areaSchema,
  /** The stations gained in a metre to the right. */
  rightward: z.literal([1, -1]),
  metresAPixel: z.number().positive(),
  levels: z.number().int().min(1).max(20),
  /** It differs for each build, so that old tiles can be told from new. */
  builtAt: z.iso.datetime(),
  /** The frames that it is made of, by the spot at the middle of each. */
  frames: z.array(
    z.object({
      recording: z.string(),
      timeS: z.number(),
      stationM: z.number(),
      elevationM: z.number(),
    }),
  ),
  /** Absent from those built while frames were still found by their times, which missed most. */
  leftOut: leftOutSchema.optional(),
});

export type Mosaic = z.infer<typeof mosaicSchema>;

/** Within the `mosaic` folder. Each is a whole square with transparency; an empty one is absent. */
export function tileFile(level: number, column: number, row: number): string {
  return `${level}-${column}-${row}.webp`;
}
