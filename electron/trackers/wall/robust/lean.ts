import type { SonarBeam, Velocity } from '../../../../native-bridge/readings';
import type { Wall, WallFix } from '../../../contract/estimates';
import { bodyPoint, levelVelocity, UPRIGHT, type Tilt } from '../../../geometry/level';
import { radians, separation, wrap } from '../../../geometry/plane';
import type { BeamProfile } from './beam-profile';
import { findEchoes, MIN_CONTRAST } from './echoes';
import { LEAST_SLOPE_RAD, LeanVotes, type LeanVote } from './lean-votes';
import type { HeardBeam } from './pass';
import { SmearFinder, type Smear } from './smear';

/** A beam has a vote if it is this square to the wall, and its echo this clear and so many bins away. */
const VOTER = { squareRad: radians(35), contrast: 3, bins: 20 } as const;
/** A real upright wall gives a long echo too, to a beam that meets it more aslant than this. */
const UPRIGHT_SQUARE_RAD = radians(16);
/** While the wall is upright, one beam in so many is enough to notice a change. */
const UPRIGHT_STRIDE = 2;
/** Beyond this many times the range of its middle is the far end of a long echo. */
const FAR_END = 1.2;
/** No dam overhangs by more than this. */
const MAX_OVERHANG_RAD = radians(30);
/** Speckle moves the middle of a long echo as bins of this share of its range would, at 45 degrees. */
const BLUR_SHARE = 0.045;
/** A wall that is only suspected of leaning may be nearer still, at this share of where it seems. */
const SUSPECT_SHARE = 0.96;
const SUSPECT_SIGMA_RAD = radians(30);
/** What is nearer than this share of a slope's distance is not the slope. */
const BEFORE_SHARE = 0.9;
const MAX_CONTRAST = 12;
/** The fan's true height, and the sonar's scale, leave the lean's tangent unsure by this share. */
const TANGENT_SHARE = 0.12;

/**
 * Stands a leaning wall upright for the rest of the tracker, at its distance along the normal. The
 * lean is read from the length of the echoes. Their front is faint, too far off and hollow, so their
 * middle is used instead: that lies on a line.
 */
export class Lean {
  /** The vehicle's. */
  tilt: Tilt = UPRIGHT;
  readonly #finder = new SmearFinder();
  readonly #votes = new LeanVotes();
  #angleRad: number;
  #beams = 0;
  #prefersOverhang = false;

  constructor(lookRad: number) {
    this.#angleRad = lookRad;
  }

  /** Positive where the wall's top is further off. It is 0 for a lean that echoes cannot show. */
  get leanRad(): number {
    return this.#votes.leanRad;
  }

  /** Roughly, by the latest echoes alone; infinite where they show no lean. */
  get distanceM(): number {
    return this.#votes.suspectM;
  }

  /** For when a wall has been found: what was heard before may have been a corner, or the bed. */
  reconsider(): void {
    if (this.leanRad === 0) this.#votes.clear();
  }

  /** With no `wall`, a lean is believed only once the search for an upright one `hasFailed`. */
  hear(
    beam: SonarBeam,
    profile: BeamProfile,
    wall: Wall | undefined,
    hasFailed: boolean,
  ): Pick<HeardBeam, 'bearingRad' | 'echoes' | 'binM'> {
    this.#angleRad = wall?.angleRad ?? this.#angleRad;
    const normal = this.#normalInFan();
    const bearingRad = beam.bearingRad + wrap(this.#angleRad - normal.bearingRad);
    const plain = { bearingRad, echoes: findEchoes(profile), binM: profile.binM };
    const offRad = wall ? separation(beam.bearingRad, normal.bearingRad) : 0;
    const isUpright = this.leanRad === 0;
    const isVoter =
      offRad < (isUpright ? UPRIGHT_SQUARE_RAD : VOTER.squareRad) &&
      (isUpright
        ? this.#votes.isShort || ++this.#beams % UPRIGHT_STRIDE === 0
        : Math.abs(normal.dipRad) > LEAST_SLOPE_RAD);
    if (isUpright && !isVoter) return plain;

    this.#finder.load(profile, beam, wall && !isUpright ? BEFORE_SHARE * wall.distanceM : 0);
    const free = isVoter || !wall ? this.#finder.find() : undefined;
    if (isVoter && free && free.contrast > VOTER.contrast && free.fromM > VOTER.bins * profile.binM)
      this.#votes.add(this.#voteOf(free, offRad, wall), wall !== undefined || hasFailed);
    if (this.leanRad === 0) return plain;

    const slopeRad = Math.abs(this.#normalInFan().dipRad);
    const smear = wall ? this.#finder.find(Math.atan2(Math.tan(slopeRad), Math.cos(offRad))) : free;
    if (!smear || smear.contrast < MIN_CONTRAST) return plain;
    const rangeM = smear.rangeM * Math.cos(slopeRad);
    const contrast = Math.min(MAX_CONTRAST, smear.contrast);
    const nearer = plain.echoes.filter((echo) => echo.rangeM < Math.min(smear.fromM, rangeM));
    return {
      bearingRad,
      echoes: [{ rangeM, riseM: 0, contrast, level: smear.level }, ...nearer],
      binM: Math.max(profile.binM, BLUR_SHARE * rangeM * Math.tan(smear.dipRad)),
    };
  }

  /** The level velocity that would close on the upright wall as fast as this closes on the real one. */
  straighten(velocity: Velocity): Velocity {
    const level = levelVelocity(velocity, this.tilt);
    const { surgeMps, swayMps, heaveMps = 0 } = level;
    const [cos, sin] = [Math.cos(this.#angleRad), Math.sin(this.#angleRad)];
    const moreMps =
      (surgeMps * cos + swayMps * sin) * (Math.cos(this.leanRad) - 1) +
      heaveMps * Math.sin(this.leanRad);
    return { ...level, surgeMps: surgeMps + moreMps * cos, swayMps: swayMps + moreMps * sin };
  }

  /** From a fix on the upright wall, whose own lean is only what diving has shown beyond the echoes. */
  restore(fix: Required<WallFix>): WallFix {
    const { leanRad } = this;
    const leanSigmaRad = (TANGENT_SHARE * Math.abs(Math.sin(2 * leanRad))) / 2;
    const unsureM =
      leanRad === 0
        ? Math.max(0, fix.distanceM - SUSPECT_SHARE * this.#votes.suspectM)
        : fix.distanceM * Math.tan(leanRad) * leanSigmaRad;
    const distanceSigmaM = Math.hypot(fix.distanceSigmaM, unsureM);
    // An echo is the same whether the wall is nearer below the fan or above it. Diving tells which.
    const totalRad = leanRad + fix.leanRad;
    if (Math.abs(totalRad) > 3 * fix.leanSigmaRad) this.#prefersOverhang = totalRad < 0;
    if (leanRad !== 0) return { ...fix, distanceSigmaM, leanRad, leanSigmaRad };
    const isSuspect = this.#votes.suspectM < Infinity;
    return {
      ...fix,
      distanceSigmaM,
      leanSigmaRad: isSuspect ? SUSPECT_SIGMA_RAD : fix.leanSigmaRad,
    };
  }

  /** The wall's normal as the sonar has it: its bearing, and how far below the fan it points. */
  #normalInFan(): { bearingRad: number; dipRad: number } {
    const level = Math.cos(this.leanRad);
    const { forwardM, starboardM, downM } = bodyPoint(
      {
        forwardM: level * Math.cos(this.#angleRad),
        starboardM: level * Math.sin(this.#angleRad),
        downM: Math.sin(this.leanRad),
      },
      this.tilt,
    );
    return { bearingRad: Math.atan2(starboardM, forwardM), dipRad: Math.asin(downM) };
  }

  #voteOf(smear: Smear, offRad: number, wall: Wall | undefined): LeanVote {
    const slopeRad = Math.atan(Math.tan(smear.dipRad) * Math.cos(offRad));
    const byTiltRad = this.#normalInFan().dipRad - this.leanRad;
    const [belowRad, aboveRad] = [slopeRad - byTiltRad, -slopeRad - byTiltRad];
    // With the bow well down, the likelier cause of a long echo is an upright wall.
    const isUnderTilt = this.leanRad === 0 && Math.abs(aboveRad) < belowRad / 2;
    const isAbove = aboveRad > -MAX_OVERHANG_RAD && (this.#prefersOverhang || isUnderTilt);
    // The bed before a wall gives a long echo too, and the wall is then at the far end of it.
    const isBeforeWall =
      this.leanRad === 0 && wall && wall.distanceM / Math.cos(offRad) > FAR_END * smear.rangeM;
    return {
      leanRad: isAbove ? aboveRad : belowRad,
      slopeRad,
      distanceM: smear.rangeM * Math.cos(offRad) * Math.cos(slopeRad),
      hollow: wall ? -wall.curvaturePerM * wall.distanceM : 0,
      advantage: isBeforeWall ? 0 : smear.advantage,
    };
  }
}
