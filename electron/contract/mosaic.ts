import { z } from 'zod';
import { areaSchema } from './site';

export const TILE_PX = 512;

const count = z.number().int().min(0);
const leftOutSchema = z.object({
  repeated: count,
  noWall: count,
  unplaced: count,
  tooFast: count,
  outOfReach: count,
  undecodable: count,
});
/** How many frames of video are not in a mosaic, for each reason. */
export type LeftOut = z.infer<typeof leftOutSchema>;

const REASONS: Record<keyof LeftOut, string> = {
  repeated: 'showed nothing new',
  noWall: 'were taken without the wall in view',
  unplaced: 'had no station or depth',
  tooFast: "were taken faster than the survey's limit",
  outOfReach: "were beyond the survey's range or angle",
  undecodable: 'were chosen but are missing or damaged, which leaves holes',
};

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

export function leftOutText(leftOut: LeftOut): string {
  return (Object.keys(REASONS) as (keyof LeftOut)[])
    .filter((reason) => leftOut[reason] > 0)
    .map((reason) => `${leftOut[reason]} ${REASONS[reason]}`)
    .join('; ');
}

/** What a mosaic was made of, and what it was not. */
export function framesText({ frames, leftOut }: Mosaic): string {
  if (!leftOut)
    return 'An earlier version of Forebay built this mosaic, and may have missed most of the video. Build it again.';
  const others = leftOutText(leftOut);
  const made = `The mosaic is made of ${frames.length} ${frames.length === 1 ? 'frame' : 'frames'}.`;
  return others ? `${made} Of the rest, ${others}.` : made;
}
