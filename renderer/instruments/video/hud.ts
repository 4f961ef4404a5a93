import type { Measured } from '../../../electron/contract/place';
import type { ViewSample } from '../../../electron/contract/samples';
import type { Site } from '../../../electron/contract/site';
import { lengthText, stationText, type LengthUnit } from '../../../electron/derived/units';
import { Projection } from '../../../electron/geometry/projection';
import type { DiveHistory } from '../../topside/dive-history';
import { compass } from '../format';

export interface HudFigure {
  readonly name: string;
  /** Absent where it is not known, or not current. */
  readonly text?: string;
  readonly doubt?: string;
}

export function hudFigures(
  dive: DiveHistory,
  site: Site | undefined,
  unit: LengthUnit,
): HudFigure[] {
  const [heading, depth, place] = [dive.fresh('heading'), dive.fresh('depth'), dive.fresh('place')];
  const figure = (
    name: string,
    at: Measured | undefined,
    write = (m: number) => lengthText(m, unit),
  ): HudFigure => ({
    name,
    text: at && write(at.valueM),
    doubt: at && `± ${(2 * at.sigmaM * unit.perM).toFixed(2)}`,
  });
  return [
    { name: 'Heading', text: heading && `${compass(heading.headingRad)}°` },
    { name: 'Depth', text: depth && lengthText(depth.depthM, unit) },
    figure('Stand-off', place?.wall?.standOff),
    figure('Station', place?.station, (m) => stationText(m, unit, site?.notation ?? 'plain')),
    figure('Elevation', place?.elevation),
  ];
}

/** A round length on the face at the picture's middle, and what share of its width that takes. */
export function scaleBarOf(
  view: ViewSample,
  { symbol, perM }: LengthUnit,
): { text: string; share: number } | undefined {
  const projection = new Projection(view);
  const [left, right] = [0.45, 0.55].map((x) => {
    const at = projection.toFace({ x, y: 0.5 });
    return at && projection.unrolled(at);
  });
  if (!left || !right) return undefined;
  const width = 10 * perM * Math.hypot(right.rightM - left.rightM, right.upM - left.upM);
  const decade = 10 ** Math.floor(Math.log10(width / 4));
  const length = decade * ([5, 2].find((step) => step * decade <= width / 4) ?? 1);
  return { text: `${Number(length.toPrecision(1))} ${symbol}`, share: length / width };
}
