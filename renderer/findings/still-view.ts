import type { Shot } from '../../electron/contract/finding';
import type { Preferences } from '../../electron/contract/preferences';
import { measure } from '../../electron/derived/measuring';
import { clamp } from '../../electron/geometry/plane';
import type { PicturePoint } from '../../electron/geometry/projection';

/** The part of a still that is shown: its top left corner, and its share of the width and height. */
export interface Crop extends PicturePoint {
  readonly share: number;
}

export const WHOLE: Crop = { x: 0, y: 0, share: 1 };
const LEAST_SHARE = 0.04;

function cropAt(x: number, y: number, share: number): Crop {
  return { x: clamp(x, 0, 1 - share), y: clamp(y, 0, 1 - share), share };
}

/** By a factor of its size, keeping one point where it is on the screen. */
export function zoomedAbout(crop: Crop, at: PicturePoint, by: number): Crop {
  const share = clamp(crop.share * by, LEAST_SHARE, 1);
  const kept = share / crop.share;
  return cropAt(at.x - (at.x - crop.x) * kept, at.y - (at.y - crop.y) * kept, share);
}

export function movedBy({ x, y, share }: Crop, right: number, down: number): Crop {
  return cropAt(x + right, y + down, share);
}

/** Moved no further than it takes to show a point. */
export function showing({ x, y, share }: Crop, point: PicturePoint): Crop {
  return cropAt(clamp(x, point.x - share, point.x), clamp(y, point.y - share, point.y), share);
}

export interface ScaleBar {
  readonly points: readonly [PicturePoint, PicturePoint];
  readonly text: string;
}

/** From the smallest, each with its size in millimetres. */
const BAR_UNITS = {
  metric: [
    ['mm', 1],
    ['m', 1000],
  ],
  us: [
    ['in', 25.4],
    ['ft', 304.8],
  ],
} as const;

/** A round length in the lower left of a crop. It is true where it lies, however the face slants. */
export function scaleBarOf(
  shot: Shot,
  crop: Crop,
  units: Preferences['units'],
): ScaleBar | undefined {
  const from = { x: crop.x + 0.04 * crop.share, y: crop.y + 0.94 * crop.share };
  const line = (span: number): [PicturePoint, PicturePoint] => [
    from,
    { ...from, x: from.x + span },
  ];
  const lengthMm = (span: number): number =>
    measure({ kind: 'length', points: line(span) }, shot)?.value ?? NaN;

  let span = 0.25 * crop.share;
  const mostMm = lengthMm(span);
  const [small, large] = BAR_UNITS[units];
  const [symbol, unitMm] = mostMm < large[1] ? small : large;
  const decade = 10 ** Math.floor(Math.log10(mostMm / unitMm));
  const length = decade * ([5, 2].find((step) => step * decade * unitMm <= mostMm) ?? 1);
  for (let turn = 0; turn < 4; turn++) span *= (length * unitMm) / lengthMm(span);
  if (!Number.isFinite(span)) return undefined;
  return { points: line(span), text: `${Number(length.toPrecision(1))} ${symbol}` };
}
