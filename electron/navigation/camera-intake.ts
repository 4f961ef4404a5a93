import type { FaceEstimate, FaceFix } from '../contract/odometry';
import type { Place } from '../contract/place';
import type { Site } from '../contract/site';
import { CAMERA_ORIGIN, CLOSING_SPEED, RIGHT, RIGHT_SPEED, type FaceFilter } from './face-filter';

/** How the camera stands to the vehicle's centre, and to the plan's line. */
export interface Lever {
  /** From the centre to the camera: along the face, and towards it. */
  readonly rightM: number;
  readonly inwardM: number;
  readonly yawRateRadps: number;
  readonly metresAStation: number;
}

const SPEED = { sigmaMps: 0.03, wildSigmas: 6 } as const;
const TRAVEL_SIGMA_M = 0.05;
/** An error of scale lasts for about this far. */
const SCALE_LASTS_M = 5;
/** After a longer gap, or a bigger jump, the camera's count is tied to the station afresh. */
const BREAK = { gapS: 1.5, jumpM: 0.3 } as const;
const SILENT_S = 2;
/** A line is taken for a joint within this, or three sigmas, of where the station puts it. */
const JOINT_REACH_M = 1.5;

/** Gives the filter the speed and the travel that the face tracker finds. */
export class CameraIntake {
  /** When it last measured. */
  lastS = -Infinity;
  /** Of the vehicle's centre, if the latest picture gave them. */
  speeds?: Pick<FaceFix, 'rightMps' | 'closingMps'>;
  readonly #filter: FaceFilter;
  #latest?: FaceEstimate;
  #tied?: { readonly stationM: number; readonly travelM: number };
  #lineM?: number;

  constructor(filter: FaceFilter) {
    this.#filter = filter;
  }

  /** For when the station has been set. */
  untie(): void {
    this.#tied = undefined;
  }

  /** The filter stands at `nowS`, which is a little after the picture. */
  see(estimate: FaceEstimate, lever: Lever, nowS: number): void {
    this.#latest = estimate;
    this.#lineM = this.speeds = undefined;
    if (estimate.status !== 'tracking') return;
    const { rightM, inwardM, yawRateRadps } = lever;
    const rightMps = estimate.rightMps - inwardM * yawRateRadps;
    const closingMps = estimate.closingMps + rightM * yawRateRadps;
    this.speeds = { rightMps, closingMps };
    this.#absorbSpeed(RIGHT_SPEED, rightMps, estimate);
    this.#absorbSpeed(CLOSING_SPEED, closingMps, estimate);
    if (estimate.timeS - this.lastS > BREAK.gapS) this.untie();
    const sinceM = rightMps * (nowS - estimate.timeS);
    this.#absorbTravel(estimate.stationM - rightM + sinceM, estimate, lever);
    if (estimate.lineM !== undefined)
      this.#lineM = (estimate.lineM + rightM - sinceM) / lever.metresAStation;
    this.lastS = estimate.timeS;
  }

  stateAt(timeS: number): Place['camera'] {
    if (!this.#latest) return undefined;
    const { status, advice } = this.#latest;
    if (timeS - this.#latest.timeS <= SILENT_S) return { status, advice };
    return { status: this.lastS > -Infinity ? 'lost' : 'searching' };
  }

  /** The one joint that the line in the picture could be, and where that would put the vehicle. */
  jointAt(timeS: number, site: Site, rightward: number, station: Place['station']): Place['joint'] {
    if (this.#lineM === undefined || !station || timeS - this.lastS > BREAK.gapS) return undefined;
    const besideM = rightward * this.#lineM;
    const reachM = Math.max(JOINT_REACH_M, 3 * station.sigmaM);
    const near = site.joints
      .map(({ name, stationM }) => ({ name, stationM: stationM - besideM }))
      .filter(({ stationM }) => Math.abs(stationM - station.valueM) <= reachM);
    return near.length === 1 ? near[0] : undefined;
  }

  #absorbSpeed(state: number, speedMps: number, { scaleSigmaShare }: FaceFix): void {
    const { belief } = this.#filter;
    const sigmaMps = Math.hypot(SPEED.sigmaMps, scaleSigmaShare * speedMps);
    const observation = this.#filter.observe(state, speedMps, sigmaMps);
    if (belief.surprise(observation) < SPEED.wildSigmas ** 2) belief.correct(observation);
  }

  /** The tracker's own station takes in the places that it has known again, which speeds cannot. */
  #absorbTravel(stationM: number, { scaleSigmaShare }: FaceFix, lever: Lever): void {
    const [{ belief }, before] = [this.#filter, this.#tied];
    const stepM = before ? (stationM - before.stationM) / lever.metresAStation : 0;
    const travelM = (before?.travelM ?? 0) + stepM;
    this.#tied = { stationM, travelM };
    const residual = travelM - (belief.mean[RIGHT] - belief.mean[CAMERA_ORIGIN]);
    if (!before || Math.abs(residual) > BREAK.jumpM) {
      const hiddenM = before ? residual : 0;
      belief.diffuse(RIGHT, hiddenM ** 2);
      belief.reset(CAMERA_ORIGIN, belief.mean[RIGHT] - travelM, 0);
      belief.shear(CAMERA_ORIGIN, RIGHT, 1);
      return;
    }
    belief.diffuse(CAMERA_ORIGIN, scaleSigmaShare ** 2 * SCALE_LASTS_M * Math.abs(stepM));
    const gradient = belief.mean.map((_, i) => +(i === RIGHT) - +(i === CAMERA_ORIGIN));
    belief.correct({ residual, gradient, variance: TRAVEL_SIGMA_M ** 2 });
  }
}
