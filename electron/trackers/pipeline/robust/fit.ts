import type { Gaussian } from '../../estimation/gaussian';
import type { PipeImage } from '../imaging/picture';
import { ANGLE, copyOf, loosened, OFFSET, UNIT_PX } from './contour';
import { castNormals, REACH_PX, responseAt, type Feature, type Look, type Normal } from './normals';

/** How far from the last fit a feature may be, round by round. */
const GATES_PX = [3, 2.5, 2, 1.5];
const FEATURE_SIGMA_PX = 0.7;
const REFITS = 3;
/** A loose curve can thread stones and ripples, so it must do better than they allow. */
const LEAST_BENT_SUPPORT = 12;
const BENT_RATIO = 1.15;
const COARSE_STEP_PX = 1.5;
/** Below this, a profile's noise is taken to be the compression's. */
const LEAST_NOISE = 0.25;

export interface Fit {
  readonly contour: Gaussian;
  readonly normals: readonly Normal[];
  /** For each normal, the feature that the fit used. */
  readonly chosen: readonly (Feature | undefined)[];
  /** How much better the edges match than the bed beside them does, in sigmas. */
  readonly support: number;
}

/**
 * The Kalman update, with the choice of features iterated: the whole contour is first slid and
 * turned to where it matches best, so that a stone near one normal cannot lead it astray.
 * `about` is where normals are cast, if an earlier fit knows better than the prior.
 */
export function fit(picture: PipeImage, prior: Gaussian, look: Look, about?: Gaussian): Fit {
  const origin = (about ?? prior).mean;
  const normals = castNormals(picture, origin, look);
  const shiftsOf = ({ mean }: Gaussian): number[] =>
    normals.map(({ gradient }) =>
      gradient.reduce((sum, h, i) => sum + h * (mean[i] - origin[i]), 0),
    );

  let shifts = about ? shiftsOf(about) : bestRigidShifts(normals, prior);
  let contour = about;
  let chosen: (Feature | undefined)[] = [];
  for (const gatePx of GATES_PX) {
    const next = copyOf(prior);
    chosen = normals.map(({ features, gradient }, n) => {
      // Where the last fit is unsure, as beyond the part of a bend yet found, it looks further.
      const reach = gatePx + Math.min(gatePx, contour ? Math.sqrt(contour.spread(gradient)) : 0);
      const weightOf = ({ shift, strength }: Feature): number =>
        strength ** 2 * Math.max(0, 1 - ((shift - shifts[n]) / reach) ** 2) ** 2;
      let best: Feature | undefined;
      for (const feature of features)
        if (weightOf(feature) > (best ? weightOf(best) : 0.01)) best = feature;
      if (!best) return undefined;
      const moved = gradient.reduce((sum, h, i) => sum + h * (next.mean[i] - origin[i]), 0);
      next.correct({
        residual: best.shift - moved,
        gradient,
        variance: FEATURE_SIGMA_PX ** 2 / weightOf(best),
      });
      return best;
    });
    contour = next;
    shifts = shiftsOf(next);
  }
  return { contour: contour ?? prior, normals, chosen, support: supportOf(normals, shifts) };
}

/** Fits again and again, each time along the last fit, and so reaches further round a bend. */
export function refit(picture: PipeImage, prior: Gaussian, look: Look, first: Fit): Fit {
  let last = first;
  for (let n = 0; n < REFITS; n++) last = fit(picture, prior, look, last.contour);
  return last;
}

/** A sharply bent fit in place of a stiff one, if it is clearly the better. */
export function bendIfBetter(picture: PipeImage, prior: Gaussian, look: Look, stiff: Fit): Fit {
  const bent = refit(picture, loosened(prior), look, stiff);
  return bent.support > Math.max(LEAST_BENT_SUPPORT, BENT_RATIO * stiff.support) ? bent : stiff;
}

function bestRigidShifts(normals: readonly Normal[], prior: Gaussian): number[] {
  const trials = (sigma: number, step: number): number[] => {
    const most = Math.min(Math.ceil((4 * sigma) / step) + 2, Math.floor(REACH_PX / COARSE_STEP_PX));
    return Array.from({ length: 2 * most + 1 }, (_, i) => (i - most) * step);
  };
  const [offsetSigma, angleSigma] = [prior.sigma(OFFSET), prior.sigma(ANGLE)];
  const turns = trials(angleSigma, COARSE_STEP_PX / UNIT_PX);
  let best = { score: -Infinity, slide: 0, turn: 0 };
  for (const slide of trials(offsetSigma, COARSE_STEP_PX)) {
    for (const turn of turns) {
      // The prior has long tails, for a vehicle may be knocked.
      let score = -2 * Math.log(1 + ((slide / offsetSigma) ** 2 + (turn / angleSigma) ** 2) / 4);
      for (const normal of normals) {
        const { gradient } = normal;
        score +=
          Math.max(0, responseAt(normal, gradient[OFFSET] * slide + gradient[ANGLE] * turn)) ** 2;
      }
      if (score > best.score) best = { score, slide, turn };
    }
  }
  return normals.map(({ gradient }) => gradient[OFFSET] * best.slide + gradient[ANGLE] * best.turn);
}

function supportOf(normals: readonly Normal[], shifts: readonly number[]): number {
  let [sum, variance] = [0, 0];
  normals.forEach((normal, n) => {
    const beside = normal.profile.filter((_, i) => Math.abs(i - REACH_PX - shifts[n]) > 3);
    sum += responseAt(normal, shifts[n]);
    variance += Math.max(
      LEAST_NOISE ** 2,
      beside.reduce((total, value) => total + value * value, 0) / beside.length,
    );
  });
  return variance > 0 ? sum / Math.sqrt(variance) : 0;
}
