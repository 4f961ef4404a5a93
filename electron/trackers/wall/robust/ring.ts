import { median } from '../../estimation/statistics';
import type { HeardBeam } from './pass';
import type { Hit } from './surface-fit';

/**
 * The surface and the bed echo at the same range on every bearing, and any stretch of such a ring
 * passes for a wall. This is the ring that best explains some echoes.
 */
export interface Ring {
  rangeAt(beam: HeardBeam): number;
}

/** A ring changes its range only as fast as the vehicle climbs or dives. */
const HEAVES_MPS = [0, -0.1, 0.1, -0.2, 0.2, -0.3, 0.3];
/** One stray echo counts for no more than this many squared sigmas. */
const MAX_MISFIT = 6;

export function fitRing(hits: readonly Hit[]): Ring {
  const startS = hits[0].beam.timeS;
  const fits = HEAVES_MPS.map((heaveMps) => {
    const heavedM = (beam: HeardBeam): number => heaveMps * (beam.timeS - startS);
    const startM = median(hits.map(({ beam, echo }) => echo.rangeM - heavedM(beam)));
    const ring = { rangeAt: (beam: HeardBeam) => startM + heavedM(beam) };
    return { ring, misfit: ringMisfit(ring, hits) };
  });
  return fits.reduce((best, fit) => (fit.misfit < best.misfit ? fit : best)).ring;
}

/** How much better their wall explains some echoes than a ring does, in chi-squared. */
export function flatness(hits: readonly Hit[]): number {
  const wallMisfit = hits.reduce((sum, hit) => sum + misfit(hit.residualM, hit), 0);
  return ringMisfit(fitRing(hits), hits) - wallMisfit;
}

function ringMisfit(ring: Ring, hits: readonly Hit[]): number {
  return hits.reduce((sum, hit) => sum + misfit(hit.echo.rangeM - ring.rangeAt(hit.beam), hit), 0);
}

function misfit(residualM: number, { variance }: Hit): number {
  return Math.min(MAX_MISFIT, residualM ** 2 / variance);
}
