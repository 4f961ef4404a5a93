import type { Heading, Velocity } from '../../../../native-bridge/readings';
import type { Wall, WallFix } from '../../../contract/estimates';
import { radians } from '../../../geometry/plane';
import { Gaussian, normalDensity, type Observation } from '../../estimation/gaussian';
import { ModeMixture } from '../../estimation/mode-mixture';
import { HANDLINGS, type Handling } from './handling';
import {
  advance,
  ANGLE,
  BATTER,
  CLOSING,
  CURVATURE,
  DISTANCE,
  FACING,
  observeHeading,
  observeVelocity,
  SLIDING,
  wallIn,
  YAW_RATE,
} from './motion';
import { curvatureSigmaPerM } from './wall-range';

/** What wanders in a second besides the speeds: the face is rough, and its curve changes. */
const DRIFT = { distanceM: 0.004, curvatureShare: 0.04 } as const;
/** How fast a vehicle may be going when nothing has measured it. */
const USUAL = {
  closingMps: 0.12,
  slidingMps: 0.25,
  closingMps2: 0.02,
  yawRadps: radians(3),
  yawRadps2: radians(0.5),
} as const;
/** How much lean may go unseen, and over how many metres of depth it may change. */
const UNSEEN = { batter: 0.15, withinM: 8 } as const;
/** How wrong a fix may have been that was made for another lean. */
const RELEAN = { shareOfDistance: 0.1, angleRad: radians(6) } as const;
const FRESH_HEAVE_S = 1.2;
/** No speed holds for longer than this, so far as the errors of one pass go. */
const MAX_STILL_S = 5;

/** Nothing moves a millimetre in this, so readings as close together share one prediction. */
const INSTANT_S = 0.001;

/** The likelihood left to a navigation reading that fits no mode, which is then ignored. */
const WILD_READING = 1e-4;
/** This many wild headings running are no glitch: the compass has jumped. */
const COMPASS_JUMP = 3;

/**
 * Estimates the wall and the vehicle's motion together, under each way of being flown.
 *
 * One pass cannot tell motion from geometry: closing on a wall looks just like a wall at an angle.
 * So the filter begins by holding still whatever no sensor measures, owning up to that in its
 * sigmas, until it is `release`d to a second look at the wall.
 */
export class WallFilter {
  readonly #mixture: ModeMixture<Handling>;

  readonly #startS: number;
  #timeS: number;
  #holdsSpeed = true;
  #holdsYaw = true;
  #wildHeadings = 0;
  #headingS = -Infinity;
  #velocityS = -Infinity;
  #heaveMps = 0;

  constructor({ distanceM, angleRad, curvaturePerM }: Wall, timeS: number) {
    const mean = [distanceM, angleRad, curvaturePerM, 0, 0, 0, 0, 0];
    const sigmas = [
      0.05 * distanceM + 0.05,
      radians(6),
      curvatureSigmaPerM(distanceM),
      0,
      0,
      0,
      Math.PI,
      UNSEEN.batter,
    ];
    this.#mixture = new ModeMixture(HANDLINGS, () => new Gaussian(mean, sigmas));
    this.#startS = this.#timeS = timeS;
  }

  /** All modes as one, good until the filter's next step. */
  get belief(): Gaussian {
    return this.#mixture.combined();
  }

  /** `passS` is how long the head takes to cross the wall. */
  fix(passS: number): Required<WallFix> {
    const { belief } = this;
    const wall = wallIn(belief.mean);
    const still = this.#stillErrors(wall.distanceM);
    const blind = this.#blindErrors(wall.distanceM, passS);
    const distanceM = Math.max(still.distanceM, blind.distanceM);
    const slantRad = Math.max(still.slantRad, blind.slantRad);
    const turnRad = Math.max(still.turnRad, blind.turnRad);
    return {
      distanceM: wall.distanceM,
      angleRad: wall.angleRad,
      curvaturePerM: wall.curvaturePerM,
      distanceSigmaM: Math.sqrt(belief.sigma(DISTANCE) ** 2 + distanceM ** 2),
      angleSigmaRad: Math.sqrt(belief.sigma(ANGLE) ** 2 + slantRad ** 2 + turnRad ** 2),
      leanRad: belief.mean[BATTER],
      leanSigmaRad: belief.sigma(BATTER),
    };
  }

  predictTo(timeS: number): void {
    const elapsedS = timeS - this.#timeS;
    if (elapsedS < INSTANT_S) return;
    this.#timeS = timeS;
    const sunkM = timeS - this.#velocityS < FRESH_HEAVE_S ? this.#heaveMps * elapsedS : 0;
    this.#mixture.predict(elapsedS, (belief, handling) => {
      const { speedNoiseMps, yawNoiseRadps, persistenceS, compassNoiseRad } = handling;
      if (!this.#holdsSpeed) {
        belief.diffuse(CLOSING, speedNoiseMps ** 2 * elapsedS);
        belief.diffuse(SLIDING, speedNoiseMps ** 2 * elapsedS);
      }
      if (!this.#holdsYaw) belief.diffuse(YAW_RATE, yawNoiseRadps ** 2 * elapsedS);
      advance(belief, elapsedS, persistenceS, sunkM);

      const curvaturePerM =
        DRIFT.curvatureShare * curvatureSigmaPerM(Math.abs(belief.mean[DISTANCE]));
      belief.diffuse(DISTANCE, DRIFT.distanceM ** 2 * elapsedS);
      belief.diffuse(CURVATURE, curvaturePerM ** 2 * elapsedS);
      belief.diffuse(FACING, compassNoiseRad ** 2 * elapsedS);
      const forgotten = UNSEEN.batter ** 2 - belief.sigma(BATTER) ** 2;
      belief.diffuse(BATTER, (forgotten * Math.abs(sunkM)) / UNSEEN.withinM);
    });
  }

  /** See `ModeMixture.correct`. */
  correct(absorb: (belief: Gaussian) => number): number {
    return this.#mixture.correct(absorb);
  }

  absorbHeading({ headingRad }: Heading): void {
    this.#headingS = this.#timeS;
    this.#releaseYaw();
    const likelihood = this.#mixture.correct((belief) => {
      if (this.#wildHeadings >= COMPASS_JUMP) belief.diffuse(FACING, Math.PI ** 2);
      return absorbUnlessWild(belief, observeHeading(belief.mean, headingRad));
    });
    this.#wildHeadings = likelihood < 2 * WILD_READING ? this.#wildHeadings + 1 : 0;
  }

  absorbVelocity(velocity: Velocity): void {
    this.#velocityS = this.#timeS;
    this.#heaveMps = velocity.heaveMps ?? 0;
    this.#releaseSpeed(Math.hypot(velocity.surgeMps, velocity.swayMps));
    for (const axis of ['surge', 'sway'] as const) {
      this.#mixture.correct((belief) =>
        absorbUnlessWild(belief, observeVelocity(belief.mean, velocity, axis)),
      );
    }
  }

  /** Another lean gives distances that are longer by a factor. */
  stretch(factor: number): void {
    this.#mixture.forEach((belief) => (belief.mean[DISTANCE] *= factor));
  }

  /** The wall has been found to lean quite differently. */
  unsettle(): void {
    this.#mixture.forEach((belief) => {
      const distanceM = belief.mean[DISTANCE];
      belief.diffuse(DISTANCE, (RELEAN.shareOfDistance * distanceM) ** 2);
      for (const turned of [ANGLE, FACING]) belief.diffuse(turned, RELEAN.angleRad ** 2);
      // The front of a slope's echo is hollow, and that was taken for the wall's own curve.
      belief.reset(CURVATURE, 0, curvatureSigmaPerM(Math.abs(distanceM)));
      belief.reset(BATTER, 0, UNSEEN.batter);
    });
  }

  release(): void {
    this.#releaseSpeed(0);
    this.#releaseYaw();
  }

  #releaseSpeed(hintMps: number): void {
    if (!this.#holdsSpeed) return;
    this.#mixture.forEach((belief) => {
      const { distanceM, slantRad } = this.#stillErrors(belief.mean[DISTANCE]);
      belief.diffuse(DISTANCE, distanceM ** 2);
      belief.diffuse(ANGLE, slantRad ** 2);
      belief.diffuse(FACING, slantRad ** 2);
      belief.diffuse(CURVATURE, (curvatureSigmaPerM(belief.mean[DISTANCE]) / 2) ** 2);
      belief.diffuse(CLOSING, Math.max(hintMps, USUAL.closingMps) ** 2);
      belief.diffuse(SLIDING, Math.max(hintMps, USUAL.slidingMps) ** 2);
    });
    this.#holdsSpeed = false;
  }

  #releaseYaw(): void {
    if (!this.#holdsYaw) return;
    this.#mixture.forEach((belief) => {
      belief.diffuse(ANGLE, this.#stillErrors(belief.mean[DISTANCE]).turnRad ** 2);
      belief.diffuse(YAW_RATE, USUAL.yawRadps ** 2);
    });
    this.#holdsYaw = false;
  }

  /** A slow head leaves time for a change of speed to pass for geometry, which linearising hides. */
  #blindErrors(distanceM: number, passS: number): MotionErrors {
    const reach = Math.min(passS / 2, MAX_STILL_S) ** 2 / 2;
    const isFresh = (timeS: number): boolean => this.#timeS - timeS < passS;
    const closedM = isFresh(this.#velocityS) ? 0 : USUAL.closingMps2 * reach;
    // A compass carries the angle from one pass to the next.
    if (isFresh(this.#headingS)) return { distanceM: closedM, slantRad: 0, turnRad: 0 };
    return motionErrors(distanceM, closedM, USUAL.yawRadps2 * reach);
  }

  /** What holding still may have cost so far. */
  #stillErrors(distanceM: number): MotionErrors {
    const stillS = Math.min(MAX_STILL_S, this.#timeS - this.#startS);
    const closedM = this.#holdsSpeed ? (USUAL.closingMps * stillS) / 2 : 0;
    const turnRad = this.#holdsYaw ? (USUAL.yawRadps * stillS) / 2 : 0;
    return motionErrors(distanceM, closedM, turnRad);
  }
}

/** What unmeasured motion does to a fix. Closing during a pass also slants the wall. */
interface MotionErrors {
  readonly distanceM: number;
  readonly slantRad: number;
  readonly turnRad: number;
}

function motionErrors(distanceM: number, closedM: number, turnRad: number): MotionErrors {
  return { distanceM: closedM, slantRad: (1.5 * closedM) / distanceM, turnRad };
}

function absorbUnlessWild(belief: Gaussian, observation: Observation): number {
  const spread = belief.spread(observation.gradient) + observation.variance;
  const density = normalDensity(observation.residual, spread);
  if (density > WILD_READING) belief.correct(observation);
  return density + WILD_READING;
}
