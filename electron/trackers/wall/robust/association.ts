import { clamp, radians } from '../../../geometry/plane';
import { normalDensity, type Gaussian } from '../../estimation/gaussian';
import type { ClutterMap } from './clutter-map';
import type { EchoModel } from './echo-model';
import type { Echo } from './echoes';
import { ANGLE, rangeGradient, wallIn } from './motion';
import type { HeardBeam } from './pass';
import { rangeToWall, type WallRange } from './wall-range';

/** Wide, for it only saves work: the odds decide which echo is the wall's. */
const GATE_SIGMAS = 6;

/** How likely a wall is to show in a beam: less so aslant, or at the very end of the range. */
export function detectionChance({ rangeM, incidenceRad }: WallRange, beam: HeardBeam): number {
  const chance = clamp(0.9 - (incidenceRad - radians(35)) / radians(35), 0.05, 0.9);
  return rangeM > 0.95 * beam.rangeM ? Math.min(0.3, chance) : chance;
}

export interface Association {
  /** Of the beam's echoes with this wall among them, over their likelihood as clutter alone. */
  readonly likelihood: number;
  /** The echo that is more likely the wall than not, if there is one. */
  readonly echo?: Echo;
}

/** Probabilistic data association: corrects a belief by its likeliest echo, as far as that is sure. */
export function associate(
  belief: Gaussian,
  beam: HeardBeam,
  chance: number,
  model: EchoModel,
  clutter: ClutterMap,
): Association {
  const expected = rangeToWall(wallIn(belief.mean), beam.bearingRad);
  if (!expected) return { likelihood: 1 - chance };
  const gradient = rangeGradient(expected);
  // Where the angle is unsure, range is far from linear in it.
  const variance =
    model.variance(expected, beam) + (expected.bend * belief.sigma(ANGLE) ** 2) ** 2 / 2;
  const spread = belief.spread(gradient) + variance;

  let likelihood = 1 - chance;
  let best: { echo: Echo; residual: number; odds: number } | undefined;
  for (const echo of beam.echoes) {
    const residual = model.residualM(echo, expected);
    if (residual ** 2 > GATE_SIGMAS ** 2 * spread) continue;
    const odds = (chance * normalDensity(residual, spread)) / clutter.densityPerM(echo);
    likelihood += odds;
    if (odds > (best?.odds ?? 0)) best = { echo, residual, odds };
  }
  if (!best) return { likelihood };

  const sureness = best.odds / likelihood;
  belief.correct({ residual: best.residual, gradient, variance }, sureness);
  return { likelihood, echo: sureness > 0.5 ? best.echo : undefined };
}
