import { spotOf } from '../../contract/place';
import type { Area } from '../../contract/site';
import { placeOf } from '../../derived/finding-place';
import { grown, sharedArea } from '../../geometry/area';
import { CELL_M } from '../../geometry/coverage';
import { LANDSCAPE_WIDTH_PT } from '../document';
import type { Evidence } from '../evidence';
import type { Dot } from './drawing';
import { frameWithin, inspectedArea, pointArea } from './face-drawing';
import type { MosaicTiles } from './mosaic-tiles';

/** With its heading and caption, it fills the turned page of either paper. */
export const SHEET_PT: Dot = [LANDSCAPE_WIDTH_PT, 434];
const POINT_M = 0.0254 / 72;
/** Across a sheet. More than the first are more than a printer shows, but worth it to save sheets. */
const PRINTABLE_PX = 4000;
export const MOST_PX = 6400;
/** Without a mosaic, findings are about as far apart on the paper as with one of this pixel. */
const USUAL_PIXEL_M = 0.012;
const MAX_SHEETS = 30;
const MARGIN_M = 0.2;

export interface Scale {
  readonly ratio: number;
  readonly words: string;
}

const SCALES: Record<'metric' | 'us', Scale[]> = {
  metric: [10, 20, 25, 40, 50, 100, 200, 500, 1000, 2000, 5000, 20_000].map((ratio) => ({
    ratio,
    words: `1:${ratio}`,
  })),
  us: [1, 2, 4, 5, 8, 10, 20, 40, 100, 200, 400, 2000].map((feet) => ({
    ratio: 12 * feet,
    words: `1 in = ${feet} ft (1:${12 * feet})`,
  })),
};

export interface SheetPlan {
  readonly scale: Scale;
  /** What each sheet's frame takes in, in the order that they are read: across, then down. */
  readonly areas: readonly Area[];
}

/**
 * The fewest sheets on which the mosaic's detail can be printed, at a scale that a ruler has. A
 * dam too large for that gets a smaller scale. Undefined if nothing was placed on the face.
 */
export function planSheets(evidence: Evidence, mosaic?: MosaicTiles): SheetPlan | undefined {
  const shown = inspectedArea(evidence, mosaic?.description.area, MARGIN_M);
  if (!shown) return undefined;
  const contents = contentsOf(evidence, mosaic);
  const pixelM = mosaic?.description.metresAPixel ?? USUAL_PIXEL_M;
  const [lengthM, heightM] = [shown.toStationM - shown.fromStationM, shown.highM - shown.lowM];
  const isOneSheet = (scale: Scale): boolean =>
    lengthM <= frameSizeM(scale)[0] && heightM <= frameSizeM(scale)[1];
  const showsDetail = (scale: Scale): boolean =>
    frameSizeM(scale)[0] / pixelM <= (isOneSheet(scale) ? MOST_PX : PRINTABLE_PX);
  const scales = SCALES[evidence.notation.units];
  const isRightwards = evidence.site?.stationsRise !== 'leftwards';

  for (const [i, scale] of scales.entries()) {
    const [acrossM, upM] = frameSizeM(scale);
    const next = scales.at(i + 1);
    if (!isOneSheet(scale) && next && showsDetail(next)) continue;
    const columns = starts(shown.fromStationM, lengthM, acrossM);
    const grid = starts(shown.lowM, heightM, upM)
      .reverse()
      .flatMap((lowM) =>
        (isRightwards ? columns : [...columns].reverse()).map((fromStationM) => ({
          fromStationM,
          toStationM: fromStationM + acrossM,
          lowM,
          highM: lowM + upM,
        })),
      );
    const areas = grid.filter((area) => contents.some((content) => sharedArea(area, content)));
    if (areas.length === 0) return undefined;
    if (areas.length <= MAX_SHEETS || !next) return { scale, areas };
  }
  return undefined;
}

function frameSizeM({ ratio }: Scale): number[] {
  return frameWithin(SHEET_PT).map((points) => points * POINT_M * ratio);
}

/** Of as few frames as cover a span, with what is to spare shared out as overlap. */
function starts(fromM: number, spanM: number, frameM: number): number[] {
  const count = Math.ceil(spanM / frameM);
  if (count <= 1) return [fromM + (spanM - frameM) / 2];
  return Array.from({ length: count }, (_, i) => fromM + (i * (spanM - frameM)) / (count - 1));
}

/** A sheet with none of these on it would be blank. */
function contentsOf({ coverage, findings }: Evidence, mosaic?: MosaicTiles): Area[] {
  return [
    ...(mosaic?.tileAreas ?? []),
    ...findings
      .flatMap((finding) => spotOf(placeOf(finding)) ?? [])
      .map((spot) => grown(pointArea(spot), CELL_M / 10)),
    ...coverage.rows.flatMap(([row, runs]) =>
      runs.map(([from, to]) => ({
        fromStationM: from * CELL_M,
        toStationM: to * CELL_M,
        lowM: row * CELL_M,
        highM: (row + 1) * CELL_M,
      })),
    ),
  ];
}
