import type { Mark } from './finding';
import type { Mosaic } from './mosaic';
import type { Area, Site, Spot } from './site';

/** The ids of the element that holds the page's data, and of the one that shows it. */
export const PAGE_IDS = { data: 'inspection', root: 'page' } as const;
export const TILES_FOLDER = 'mosaic';

/** A line on the face. */
export interface FaceLine {
  readonly spots: readonly Spot[];
  readonly isClosed: boolean;
}

/** What is drawn of the face in every format, by station and elevation. */
export interface FaceLines {
  /** The part that was inspected, which a view opens on. */
  readonly inspected: Area;
  /** Empty if the dam was not described, as is the water's line. */
  readonly outline: readonly Spot[];
  readonly waterline: readonly Spot[];
  readonly joints: readonly { readonly name: string; readonly spots: readonly Spot[] }[];
  readonly hazards: readonly { readonly name: string; readonly area: Area }[];
  readonly surveyArea?: Area;
  /** Closed outlines of what was seen. One that lies within another is a hole in it. */
  readonly seen: readonly (readonly Spot[])[];
}

/** Words that go with a stretch of video, on the video's own clock. */
export interface Caption {
  readonly fromS: number;
  readonly toS: number;
  readonly lines: readonly string[];
}

export interface Clip {
  readonly file: string;
  /** When in the clip the finding was marked. */
  readonly markedS: number;
  /** Empty if they are burnt in. */
  readonly captions: readonly Caption[];
}

export interface PageFinding {
  readonly label: string;
  readonly title: string;
  readonly grade: string;
  /** Its grade's, as in the report. */
  readonly colour: string;
  readonly fields: readonly (readonly [label: string, value: string])[];
  /** Absent if it has no place. */
  readonly spot?: Spot;
  readonly lines: readonly FaceLine[];
  readonly stills: readonly { readonly file: string; readonly marks: readonly Mark[] }[];
  readonly clip?: Clip;
}

export interface PageMosaic extends Mosaic {
  readonly tiles: readonly string[];
}

export interface PageFace extends FaceLines, Pick<Site, 'stationsRise' | 'notation'> {
  /** The whole dam, with room round it. */
  readonly whole: Area;
  readonly unit: { readonly symbol: string; readonly perM: number };
  readonly mosaic?: PageMosaic;
}

export interface PageFile {
  readonly file: string;
  readonly title: string;
  readonly sizeBytes: number;
}

/** All that the client package's page knows. Files are named from the package's top. */
export interface ClientPage {
  readonly title: string;
  readonly subtitle: string;
  /** Such as that it is a draft, or simulated. */
  readonly cautions: readonly string[];
  /** Absent if nothing has a place. */
  readonly face?: PageFace;
  readonly findings: readonly PageFinding[];
  readonly files: readonly PageFile[];
  readonly omissions: readonly string[];
}
