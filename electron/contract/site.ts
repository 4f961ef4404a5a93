import { z } from 'zod';
import { radians } from '../geometry/plane';

const name = z.string().trim().min(1, 'a name is needed').max(120);
const stationM = z.number().min(-1e6).max(1e6);
const elevationM = z.number().min(-1000).max(9000);

/** A rectangle of the face. */
export const areaSchema = z
  .object({ fromStationM: stationM, toStationM: stationM, lowM: elevationM, highM: elevationM })
  .refine(
    (area) => area.fromStationM < area.toStationM,
    'it must end at a higher station than it starts',
  )
  .refine((area) => area.lowM < area.highM, 'its top must be above its bottom')
  .refine(
    (area) => area.toStationM - area.fromStationM <= 5000 && area.highM - area.lowM <= 400,
    'it is larger than any dam',
  );

export const MIN_RADIUS_M = 5;

const stretchSchema = z.object({
  lengthM: z.number().min(0.5).max(5000),
  /** Absent where it is straight. Positive where it bulges towards the water, as an arch does. */
  radiusM: z
    .number()
    .refine((radius) => Math.abs(radius) >= MIN_RADIUS_M, 'it is tighter than any dam’s')
    .optional(),
});

/** A vertical cut through the face, straight between its points. Offsets are towards the water. */
const sectionSchema = z
  .array(z.object({ elevationM, offsetM: z.number().min(-1000).max(1000) }))
  .min(2)
  .max(200)
  .refine(
    (points) => new Set(points.map((point) => point.elevationM)).size === points.length,
    'two points of a section are at the same elevation',
  );

/** Something to keep away from. */
const hazardSchema = z.object({
  name,
  kind: z.enum(['intake', 'pier']),
  area: areaSchema,
  /** How far it stands out from the face. */
  reachM: z.number().min(0).max(50),
  /** The keep-out zone extends this far from it, every way. */
  clearanceM: z.number().min(0).max(100),
});

/** The upstream face of a dam. Left and right are as seen from the water, looking downstream. */
export const siteSchema = z
  .object({
    name,
    datum: z.string().max(120),
    poolLevelM: elevationM,
    crestM: elevationM,
    toeM: elevationM,
    startStationM: stationM,
    stationsRise: z.enum(['rightwards', 'leftwards']),
    /** Chainage is 0+320 in metres, and 3+20 in feet. */
    notation: z.enum(['plain', 'chainage']),
    /** The true bearing of someone who faces the dam squarely at its starting station. */
    facingRad: z.number(),
    /** Where that station is on WGS 84. Position fixes are used only if this is given. */
    origin: z
      .object({
        latitudeRad: z.number().min(radians(-90)).max(radians(90)),
        longitudeRad: z.number().min(radians(-180)).max(radians(180)),
      })
      .optional(),
    /** In order of rising station. */
    stretches: z.array(stretchSchema).min(1).max(50),
    /** At the starting station, and all along unless there are further ones. Vertical if absent. */
    section: sectionSchema.optional(),
    /** At further stations, as on a double-curved arch. The face is blended between them. */
    sections: z
      .array(z.object({ stationM, points: sectionSchema }))
      .max(100)
      .optional(),
    /** Where the face meets the ground. Without it, that is the toe's level all along. */
    foundation: z.array(z.object({ stationM, elevationM })).max(2000).optional(),
    joints: z.array(z.object({ name, stationM })).max(1000),
    /** What the part between two joints is called. A monolith, if absent. */
    blockKind: z.enum(['monolith', 'slab', 'bay']).optional(),
    hazards: z.array(hazardSchema).max(40),
  })
  .refine((site) => site.toeM < site.poolLevelM, 'the toe must be under water')
  .refine((site) => site.toeM < site.crestM, 'the crest must be above the toe');

/** What is to be inspected, how it is to be flown, and what counts as having been seen. */
export const surveySchema = z.object({
  area: areaSchema,
  standOffM: z.number().min(0.7).max(10),
  overlap: z.number().min(0).max(0.8),
  speedMps: z.number().min(0.05).max(0.6),
  maxRangeM: z.number().min(0.5).max(20),
  maxIncidenceRad: z.number().min(radians(10)).max(radians(75)),
  maxSpeedMps: z.number().min(0.05).max(2),
});

export type Area = z.infer<typeof areaSchema>;
export type Hazard = z.infer<typeof hazardSchema>;
export type Section = z.infer<typeof sectionSchema>;
export type Site = z.infer<typeof siteSchema>;
export type Survey = z.infer<typeof surveySchema>;

/** A point of the face. */
export interface Spot {
  readonly stationM: number;
  readonly elevationM: number;
}

/** For a start without drawings: a long flat wall, with elevations counted from the surface. */
export function flatWall(facingRad: number): Site {
  return {
    name: 'Flat wall',
    datum: 'the water surface',
    poolLevelM: 0,
    crestM: 2,
    toeM: -30,
    startStationM: -100,
    stationsRise: 'rightwards',
    notation: 'plain',
    facingRad,
    stretches: [{ lengthM: 200 }],
    joints: [],
    hazards: [],
  };
}

/** What counts as having been seen, unless a survey says otherwise. */
export const USUAL_LIMITS = { maxRangeM: 3, maxIncidenceRad: radians(50), maxSpeedMps: 0.5 };

export function usualSurvey(area: Area): Survey {
  return { area, standOffM: 1.5, overlap: 0.3, speedMps: 0.25, ...USUAL_LIMITS };
}
