import { z } from 'zod';

export const METRES_A_UNIT = {
  m: 1,
  cm: 0.01,
  mm: 0.001,
  ft: 0.3048,
  in: 0.0254,
  'US survey ft': 1200 / 3937,
} as const;
export type DrawingUnit = keyof typeof METRES_A_UNIT;

/** In the drawing's own units, with y up. */
export type DrawnPoint = readonly [x: number, y: number];

export interface DrawnLine {
  readonly points: readonly DrawnPoint[];
  /** What the drawing calls it, if it could be a joint. */
  readonly name?: string;
}

export interface DrawnLayer {
  readonly name: string;
  readonly lines: readonly DrawnLine[];
}

/** The line work of an elevation of the dam, from a DXF file or a table of points. */
export interface DrawnElevation {
  /** Absent if the file does not say. */
  readonly unit?: DrawingUnit;
  readonly layers: readonly DrawnLayer[];
}

/** `x` and `y` are pixels from the picture's top left. */
const knownPointSchema = z.object({
  x: z.number(),
  y: z.number(),
  stationM: z.number(),
  elevationM: z.number(),
});

/** A picture of a drawing among the inspection's stills, laid under the face by two known points. */
export const underlaySchema = z.object({
  file: z.string().regex(/^drawing-[0-9a-f]{8}\.png$/),
  width: z.number().int().positive(),
  height: z.number().int().positive(),
  points: z
    .tuple([knownPointSchema, knownPointSchema])
    .refine(
      ([a, b]) => Math.hypot(a.x - b.x, a.y - b.y) >= 10,
      'the two points are too close in the picture',
    )
    .refine(
      ([a, b]) => Math.hypot(a.stationM - b.stationM, a.elevationM - b.elevationM) >= 0.1,
      'the two points are at the same place on the face',
    ),
});

export type Underlay = z.infer<typeof underlaySchema>;
export type KeptPicture = Omit<Underlay, 'points'>;
