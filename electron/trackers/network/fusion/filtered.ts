import type { NetworkFix } from '../../../contract/network';
import { minus, norm } from '../../../geometry/space';
import { HEAVE_M, type Motion } from '../options';
import { rowsOf3, sum, trace3 } from '../../../geometry/matrix';
import { CalibrationFloor } from './calibration-floor';
import type { Fusion } from './fusion';
import { InformationFilter } from './information-filter';
import { newestOfEach, Triangulation, type Meeting } from './triangulation';
import type { Ray } from './viewpoint';

interface Track {
  readonly filter: InformationFilter;
  readonly floor: CalibrationFloor;
}

/** A new track's doubt, as a share of its range, before the rays that found it are absorbed. */
const START_DOUBT = 0.2;
/** With more doubt than this share of the range, as after long on one camera, it is no fix. */
const MOST_DOUBT = 0.5;

/** `eif`: the information filter, with what starts it, restarts it and judges its cameras. */
export class FilteredFusion implements Fusion {
  readonly #motion: Motion;
  readonly #recent: Triangulation;
  #track?: Track;

  constructor(motion: Motion) {
    this.#motion = motion;
    this.#recent = new Triangulation(motion);
  }

  add(ray: Ray): boolean {
    this.#recent.add(ray);
    if (this.#track && isVague(this.#track, ray)) this.forget();
    const track = this.#track;
    if (track) {
      if (absorb(track, ray)) return true;
      ray.view.trust.miss();
      if (!ray.view.trust.isAtOdds) return false;
    }

    // A track gives way only to a place that more cameras agree on.
    const meeting = this.#recent.meetingOn(ray);
    const loyal = newestOfEach(this.#recent.rays).filter(({ view }) => !view.trust.isAtOdds);
    if (!meeting || (track && meeting.rays.length <= loyal.length)) return false;
    this.#track = this.#startAt(meeting, ray);
    return true;
  }

  fixAt(timeS: number): NetworkFix | undefined {
    if (!this.#track) return undefined;
    const { filter, floor } = this.#track;
    const covariance = sum(filter.covarianceAt(timeS), floor.covarianceM2);
    if (this.#motion.planeZM !== undefined) covariance[8] += HEAVE_M ** 2;
    return {
      positionM: filter.positionAt(timeS),
      velocityMps: filter.velocityMps,
      covarianceM2: rowsOf3(covariance),
    };
  }

  forget(): void {
    this.#track = undefined;
  }

  #startAt({ positionM, rays }: Meeting, newest: Ray): Track {
    const sigmaM = START_DOUBT * norm(minus(positionM, newest.stance.centreM));
    const filter = new InformationFilter(this.#motion, rays[0].timeS, positionM, sigmaM);
    const floor = new CalibrationFloor(this.#motion.planeZM !== undefined);
    for (const ray of rays) absorb({ filter, floor }, ray);
    return { filter, floor };
  }
}

function absorb({ filter, floor }: Track, ray: Ray): boolean {
  const absorbed = filter.absorb(ray);
  if (!absorbed) return false;
  ray.view.trust.agree(absorbed.residualPx, absorbed.spreadPx2);
  floor.add(ray, absorbed.gradient);
  return true;
}

function isVague({ filter }: Track, { timeS, stance }: Ray): boolean {
  const rangeM = norm(minus(filter.positionAt(timeS), stance.centreM));
  return !(trace3(filter.covarianceAt(timeS)) < (MOST_DOUBT * rangeM) ** 2);
}
