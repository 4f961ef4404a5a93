import type { ViewSample } from '../../../electron/contract/samples';
import type { LengthUnit } from '../../../electron/derived/units';
import { Projection } from '../../../electron/geometry/projection';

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
