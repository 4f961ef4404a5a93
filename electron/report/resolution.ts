import { shotsOf } from '../contract/finding';
import { pixelM } from '../derived/doubts';
import type { DiveDigest } from './dive-digest';
import type { Evidence } from './evidence';

/** How much of the face one pixel took in. */
export interface Resolution {
  readonly usualM: number;
  /** Nineteen pictures in twenty were finer. */
  readonly coarseM: number;
}

/** Of the video that counts as having seen the face, or without any, of the findings' stills. */
export function resolutionOf(
  { survey, findings }: Evidence,
  dives: readonly DiveDigest[],
): Resolution | undefined {
  const filmed = dives.flatMap(({ views, widthsPx }) =>
    views.items.flatMap((view) => {
      const widthPx = widthsPx.get(view.camera);
      const isCounted = view.standOffM <= (survey?.maxRangeM ?? Infinity);
      return widthPx !== undefined && isCounted ? [pixelM(view, widthPx)] : [];
    }),
  );
  const stills = findings
    .flatMap(shotsOf)
    .flatMap(({ view, still }) => (view ? [pixelM(view, still.width)] : []));
  const sizes = (filmed.length > 0 ? filmed : stills).sort((a, b) => a - b);
  if (sizes.length === 0) return undefined;
  return { usualM: sizes[sizes.length >> 1], coarseM: sizes[Math.floor(0.95 * sizes.length)] };
}
