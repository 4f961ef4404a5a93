import type { NetworkFix } from '../../../contract/network';
import { dot, minus, plus, type Vector3 } from '../../../geometry/space';
import { HEAVE_M, type Motion } from '../options';
import {
  addSquare,
  diagonal,
  inverse,
  rowsOf3,
  sum,
  times,
  vectorAt,
} from '../../../geometry/matrix';
import type { Symmetric } from '../../../geometry/matrix';
import type { Fusion } from './fusion';
import type { Pace } from './pace';
import { Triangulation } from './triangulation';
import type { Ray, Viewpoint } from './viewpoint';

/** One camera's share of equation 4: Σ⁻¹ and Σ⁻¹ z. */
interface Term {
  readonly timeS: number;
  readonly information: Symmetric;
  readonly weighted: readonly number[];
}

/** The paper's "high value" for the error of the assumed range, as a share of that range. */
const RANGE_DOUBT = 0.3;
/** Detections within this many frames of the newest count as simultaneous. */
const SAME_MOMENT_FRAMES = 0.99;

/**
 * `ml`, section 3: each detection is put at the range of the last fix, and these points are
 * averaged by their information. The sums are kept up as terms come and go, and never redone.
 */
export class LikelihoodFusion implements Fusion {
  readonly #motion: Motion;
  readonly #pace: Pace;
  readonly #start: Triangulation;
  /** Oldest first. */
  readonly #terms = new Map<Viewpoint, Term>();
  #information = diagonal([0, 0, 0]);
  #weighted = [0, 0, 0];
  #fix?: { timeS: number; positionM: Vector3; covariance: Symmetric };

  constructor(motion: Motion, pace: Pace) {
    this.#motion = motion;
    this.#pace = pace;
    this.#start = new Triangulation(motion);
  }

  add(ray: Ray): boolean {
    this.#start.add(ray);
    const basis = this.#fix ? { ...this.#fix, rays: [ray] } : this.#start.meetingOn(ray);
    if (!basis || rangeTo(basis.positionM, ray) <= 0) return false;

    for (const each of basis.rays) this.#replace(each.view, termOf(each, basis.positionM));
    for (const [view, { timeS }] of this.#terms) {
      if (timeS >= ray.timeS - SAME_MOMENT_FRAMES * this.#pace.frameS) break;
      this.#replace(view, undefined);
    }

    // Equations 4 and 5. The plane is one more measurement, of z alone.
    const { planeZM } = this.#motion;
    const level = planeZM === undefined ? 0 : 1 / HEAVE_M ** 2;
    const covariance = inverse(sum(this.#information, diagonal([0, 0, level])));
    const position = times(covariance, sum(this.#weighted, [0, 0, level * (planeZM ?? 0)]));
    this.#fix = { timeS: ray.timeS, positionM: vectorAt(position), covariance };
    return true;
  }

  /** With no model of motion the fix stays put, and may be left behind at the target's speed. */
  fixAt(timeS: number): NetworkFix | undefined {
    if (!this.#fix) return undefined;
    const { positionM, covariance } = this.#fix;
    const driftM2 = (this.#motion.speedMps * (timeS - this.#fix.timeS)) ** 2;
    const drift = diagonal([driftM2, driftM2, this.#motion.planeZM === undefined ? driftM2 : 0]);
    return { positionM, covarianceM2: rowsOf3(sum(covariance, drift)) };
  }

  forget(): void {
    this.#fix = undefined;
    this.#terms.clear();
    this.#information = diagonal([0, 0, 0]);
    this.#weighted = [0, 0, 0];
  }

  #replace(view: Viewpoint, term: Term | undefined): void {
    const old = this.#terms.get(view);
    if (old) this.#count(old, -1);
    this.#terms.delete(view);
    if (!term) return;
    this.#terms.set(view, term);
    this.#count(term, 1);
  }

  #count({ information, weighted }: Term, sign: 1 | -1): void {
    this.#information = sum(this.#information, information, sign);
    this.#weighted = sum(this.#weighted, weighted, sign);
  }
}

function rangeTo(positionM: Vector3, ray: Ray): number {
  return dot(minus(positionM, ray.stance.centreM), ray.direction);
}

/** Equations 6 and 7, with Σ = L Λ Lᵀ long along the ray and narrow across it. */
function termOf(ray: Ray, nearM: Vector3): Term {
  const rangeM = rangeTo(nearM, ray);
  const across = 1 / (ray.sigmaRad * rangeM) ** 2;
  const information = diagonal([across, across, across]);
  addSquare(information, ray.direction, 1 / (RANGE_DOUBT * rangeM) ** 2 - across);
  const pointM = plus(ray.stance.centreM, ray.direction, rangeM);
  return { timeS: ray.timeS, information, weighted: times(information, pointM) };
}
