import type { BodyPoint } from '../../native-bridge/readings';
import type { WallFix } from '../contract/estimates';
import type { Measured, Place } from '../contract/place';
import type { Mount } from '../contract/profile';
import type { Sample } from '../contract/samples';
import type { Site, Spot } from '../contract/site';
import { Face } from '../geometry/face';
import { levelPoint, levelVelocity, UPRIGHT } from '../geometry/level';
import { radians, type Point } from '../geometry/plane';
import { DepthFilter } from './depth-filter';
import { CLOSING_SPEED, FaceFilter, FACING, RIGHT, RIGHT_SPEED, STAND_OFF } from './face-filter';
import { distanceAtLean, leanOf, type FaceLean } from './face-lean';
import { localPoint } from './geodesy';
import { DVL_BEAMS, wallByDvl } from './wall-by-dvl';

/** How long each source is believed after its last word. */
const FRESH_S = { wall: 1.2, heading: 1.5, velocity: 3, ranges: 1 } as const;
/** The DVL carries the wall this long while the sonar looks aside, or a pier screens it. */
const MAX_CARRIED_S = 4;
const MEASURED_SPEED_S = 1.2;
/** The wall tracker's errors last from beam to beam, so each estimate counts for less. */
const WALL_INFLATION = 2;
const UNSMOOTHED_SIGMA_M = 0.015;
const MIN_YAW_SIGMA_RAD = radians(0.5);
const DRAWN_FACING_SIGMA_RAD = radians(10);
/** A wall that has jumped by this is another surface, and is believed only if it stays. */
const JUMP = { distanceM: 0.5, sigmas: 4, staysS: 3 } as const;
/** A wall this far from where the face should be is a pier's side, or an abutment. */
const OTHER_WALL_RAD = radians(45);
/** The DVL's wall is the sonar's if they face within this of each other. */
const SAME_WALL_RAD = radians(12);
const PING_S = 0.05;
/** An outside fix's errors last for many fixes, so most of them say nothing new. */
const POSITION = { periodS: 10, wildSigmas: 4, wildRunning: 3, maxShiftM: 0.5 } as const;
/** Beyond this, a station would be a guess. */
const MAX_STATION_SIGMA_M = 5;
/** Without a DVL a station is good only just after a fix. */
const BLIND_STATION_S = 10;
/** About how old a reading is by the time that it arrives. */
const LATENCY_S = 0.2;

/** Fuses DVL, compass, depth, the wall and fixes into a place against the face. */
export class Navigator {
  /** How far outside fixes keep putting the vehicle from where it is reckoned to be, if they do. */
  disputeM?: number;
  readonly #filter = new FaceFilter();
  readonly #depth = new DepthFilter();
  readonly #last = {
    step: NaN,
    /** When a wall was believed; and when the tracker had one, believed or not. */
    wall: -Infinity,
    tracking: -Infinity,
    coasting: -Infinity,
    heading: -Infinity,
    velocity: -Infinity,
    ranges: -Infinity,
    fix: -Infinity,
    position: -Infinity,
  };
  #face?: Face;
  #headingRad = 0;
  #tilt = UPRIGHT;
  #lean: FaceLean = leanOf(0);
  #ping: { timeS: number; points: readonly BodyPoint[] } = { timeS: -Infinity, points: [] };
  #knowsFacing = false;
  #wallSigmaM = 0;
  #wildPositions = 0;

  constructor(
    site: Site | undefined,
    public sonarMount: Mount,
  ) {
    this.setSite(site);
  }

  /** The station is kept, unless stations now run the other way. */
  setSite(site: Site | undefined): void {
    const face = site && new Face(site);
    if (face?.rightward !== this.#face?.rightward) this.#last.fix = -Infinity;
    this.#face = face;
  }

  /** For when the sonar or the compass may have been set up differently. */
  forgetWall(): void {
    this.#knowsFacing = false;
  }

  /** The compass bearing of the face, once a wall has been seen. */
  get facingRad(): number | undefined {
    return this.#knowsFacing ? this.#filter.belief.mean[FACING] : undefined;
  }

  step(sample: Sample): void {
    const { timeS } = sample;
    if (sample.kind === 'depth') {
      this.#depth.step(sample);
    } else if (sample.kind === 'heading') {
      this.#headingRad = sample.headingRad;
      this.#last.heading = timeS;
    } else if (sample.kind === 'attitude') {
      this.#tilt = sample;
    } else if (sample.kind === 'velocity' && this.#isOriented(timeS)) {
      this.#predictTo(timeS);
      this.#filter.absorbVelocity(
        levelVelocity(sample, this.#tilt),
        this.#headingRad,
        this.#lean.leanRad,
      );
      this.#last.velocity = timeS;
    } else if (sample.kind === 'wall' && sample.status === 'tracking') {
      this.#predictTo(timeS);
      this.#last.tracking = timeS;
      this.#last.coasting = -Infinity;
      this.#absorbSonar(sample, timeS);
    } else if (sample.kind === 'ranges') {
      this.#absorbRanges(sample.points, timeS);
    } else if (sample.kind === 'wall' && sample.status === 'coasting') {
      if (this.#last.tracking <= this.#last.wall) this.#last.coasting = timeS;
    } else if (sample.kind === 'position' && this.#face?.site.origin) {
      this.absorbPoint(timeS, localPoint(sample, this.#face.site.origin), sample.sigmaM);
    }
  }

  /** The pilot's word: the vehicle is abreast of this station, and any wall before it is the face. */
  fix(timeS: number, { valueM, sigmaM }: Measured): void {
    if (!this.#face) throw new Error('Describe the site first.');
    this.#predictTo(timeS);
    if (!this.#isFresh('wall', timeS)) this.#knowsFacing = false;
    this.#restartAt(this.#face, valueM, sigmaM);
    this.#last.fix = timeS;
  }

  placeAt(timeS: number): Place {
    this.#predictTo(timeS);
    const { belief } = this.#filter;
    const x = belief.mean;
    const depth = this.#depth.at(timeS);
    const measured = (valueM: number, sigmaM: number, speedMps: number): Measured => ({
      valueM,
      sigmaM: Math.hypot(sigmaM, speedMps * LATENCY_S),
    });
    return {
      station: this.#knowsStation(timeS)
        ? measured(
            this.#stationM,
            Math.hypot(belief.sigma(RIGHT), (this.disputeM ?? 0) / 2),
            x[RIGHT_SPEED],
          )
        : undefined,
      elevation:
        depth &&
        measured((this.#face?.site.poolLevelM ?? 0) - depth.depthM, depth.sigmaM, depth.downMps),
      upMps: depth && -depth.downMps,
      rightMps: this.#isFresh('velocity', timeS) ? x[RIGHT_SPEED] : undefined,
      wall: this.#hasWall(timeS)
        ? {
            standOff: measured(
              x[STAND_OFF],
              Math.max(this.#wallSigmaM, belief.sigma(STAND_OFF)),
              x[CLOSING_SPEED],
            ),
            yawRad: this.#filter.yawAt(this.#headingRad),
            yawSigmaRad: WALL_INFLATION * belief.sigma(FACING),
            ...this.#lean,
            closingMps: x[CLOSING_SPEED],
            isSpeedMeasured: this.#isSpeedMeasured(timeS),
          }
        : undefined,
    };
  }

  get #stationM(): number {
    return (this.#face?.rightward ?? 1) * this.#filter.belief.mean[RIGHT];
  }

  #isFresh(source: keyof typeof FRESH_S, timeS: number): boolean {
    return timeS - this.#last[source] <= FRESH_S[source];
  }

  #hasWall(timeS: number): boolean {
    const { wall, coasting } = this.#last;
    const isCarried =
      this.#isSpeedMeasured(timeS) &&
      timeS - coasting <= FRESH_S.wall &&
      timeS - wall <= MAX_CARRIED_S;
    return isCarried || this.#isFresh('wall', timeS);
  }

  #isSpeedMeasured(timeS: number): boolean {
    return timeS - this.#last.velocity <= MEASURED_SPEED_S;
  }

  #isOriented(timeS: number): boolean {
    return this.#isFresh('heading', timeS) && (this.#knowsFacing || this.#last.fix > -Infinity);
  }

  /** Until the wall is seen, the drawings say which way it faces. */
  #restartAt(face: Face, stationM: number, sigmaM: number): void {
    this.#wildPositions = 0;
    this.disputeM = undefined;
    this.#filter.belief.reset(RIGHT, face.rightward * stationM, sigmaM);
    if (!this.#knowsFacing)
      this.#filter.belief.reset(FACING, face.poseAt(stationM).headingRad, DRAWN_FACING_SIGMA_RAD);
  }

  #knowsStation(timeS: number): boolean {
    const { fix, velocity } = this.#last;
    const isReckoned = timeS - Math.max(fix, velocity) <= BLIND_STATION_S;
    return fix > -Infinity && isReckoned && this.#filter.belief.sigma(RIGHT) <= MAX_STATION_SIGMA_M;
  }

  #predictTo(timeS: number): void {
    const elapsedS = timeS - this.#last.step;
    if (elapsedS > 0) {
      const levelM = this.#filter.belief.mean[STAND_OFF] * Math.cos(this.#lean.leanRad);
      const outM = levelM + (this.#face?.offsetAt(this.#footAt(timeS)) ?? 0);
      this.#filter.predict(elapsedS, this.#face?.curvatureAt(this.#stationM) ?? 0, outM);
    }
    if (!(elapsedS < 0)) this.#last.step = timeS;
  }

  /** Where the face is nearest. */
  #footAt(timeS: number): Spot {
    const belowM = this.#filter.belief.mean[STAND_OFF] * Math.sin(this.#lean.leanRad);
    const depthM = (this.#depth.at(timeS)?.depthM ?? 0) + belowM;
    return { stationM: this.#stationM, elevationM: (this.#face?.site.poolLevelM ?? 0) - depthM };
  }

  #takeLean(wall: WallFix, timeS: number): void {
    this.#lean = leanOf(this.#face?.patchAt(this.#footAt(timeS)).leanRad ?? 0, wall);
  }

  #absorbSonar(wall: WallFix, timeS: number): void {
    if (!this.#isFresh('ranges', timeS)) this.#takeLean(wall, timeS);
    const { leanRad } = this.#lean;
    const { forwardM, starboardM, downM } = levelPoint(this.sonarMount, this.#tilt);
    const inwardM = forwardM * Math.cos(wall.angleRad) + starboardM * Math.sin(wall.angleRad);
    const mountM = inwardM * Math.cos(leanRad) + downM * Math.sin(leanRad);
    this.#absorbWall({ ...wall, distanceM: distanceAtLean(wall, leanRad) + mountM }, timeS);
  }

  /** The sonar says which wall is the face, and so also that the DVL's beams are in the order assumed. */
  #absorbRanges(points: readonly BodyPoint[], timeS: number): void {
    // Some DVLs report one beam at a time.
    const isSamePing = timeS - this.#ping.timeS < PING_S;
    const heard = [...(isSamePing ? this.#ping.points : []), ...points];
    this.#ping = { timeS, points: heard.length < DVL_BEAMS ? heard : [] };
    const wall = wallByDvl(heard.map((point) => levelPoint(point, this.#tilt)));
    if (!wall || !this.#hasWall(timeS)) return;
    this.#predictTo(timeS);
    const offM = Math.abs(wall.distanceM - this.#filter.belief.mean[STAND_OFF]);
    const offRad = Math.abs(wall.angleRad + this.#filter.yawAt(this.#headingRad));
    if (offRad > SAME_WALL_RAD || offM > JUMP.distanceM) return;
    this.#last.ranges = timeS;
    this.#takeLean(wall, timeS);
    this.#absorbWall(wall, timeS);
  }

  /** The wall is as seen from the vehicle's centre. */
  #absorbWall(wall: WallFix, timeS: number): void {
    const filter = this.#filter;
    const standOffM = wall.distanceM;
    const facingRad = this.#headingRad + wall.angleRad;
    // With no other word on the distance, smoothing the tracker's own estimate would only delay it.
    const sigmaM = this.#isSpeedMeasured(timeS)
      ? WALL_INFLATION * wall.distanceSigmaM
      : UNSMOOTHED_SIGMA_M;
    this.#wallSigmaM = wall.distanceSigmaM;
    const sigmaRad = WALL_INFLATION * Math.max(MIN_YAW_SIGMA_RAD, wall.angleSigmaRad);
    const distance = filter.observe(STAND_OFF, standOffM, sigmaM);
    const angle = filter.observe(FACING, facingRad, sigmaRad);

    // Only a station needs the face told from other walls.
    const isOtherWall = Math.abs(angle.residual) > OTHER_WALL_RAD;
    if (
      this.#knowsFacing &&
      isOtherWall &&
      this.#knowsStation(timeS) &&
      this.#isFresh('heading', timeS)
    )
      return;
    const hasJumped =
      Math.abs(distance.residual) > JUMP.distanceM &&
      filter.belief.surprise(distance) > JUMP.sigmas ** 2;
    if (this.#knowsFacing && !hasJumped && !isOtherWall) {
      filter.belief.correct(distance);
      filter.belief.correct(angle);
    } else if (!this.#knowsFacing || timeS - this.#last.wall > JUMP.staysS) {
      filter.belief.reset(STAND_OFF, standOffM, sigmaM);
      filter.belief.reset(FACING, facingRad, sigmaRad);
    } else {
      return;
    }
    this.#knowsFacing = true;
    this.#last.wall = timeS;
  }

  /** A fix from outside, such as GPS or the camera network, in metres from the site's start. */
  absorbPoint(timeS: number, point: Point, sigmaM: number): void {
    const face = this.#face;
    if (!face) return;
    const isDue =
      !this.#isFresh('velocity', timeS) || timeS - this.#last.position >= POSITION.periodS;
    if (!isDue) return;
    this.#predictTo(timeS);
    this.#last.position = timeS;

    const filter = this.#filter;
    const rightM = face.rightward * face.stationOf(point);
    const observation = filter.observe(RIGHT, rightM, sigmaM);
    const isWild = filter.belief.surprise(observation) > POSITION.wildSigmas ** 2;
    this.#wildPositions = isWild ? this.#wildPositions + 1 : 0;
    const isInsistent = this.#wildPositions >= POSITION.wildRunning;
    const offM = Math.abs(observation.residual);
    if (!this.#knowsStation(timeS) || (isInsistent && offM <= POSITION.maxShiftM)) {
      this.#restartAt(face, face.rightward * rightM, sigmaM);
    } else if (isWild) {
      // An echo off the dam can mislead a USBL for minutes. Only the pilot can say who is right.
      if (isInsistent) this.disputeM = offM;
      return;
    } else {
      this.disputeM = undefined;
      const floorM = Math.min(filter.belief.sigma(RIGHT), sigmaM / 2);
      filter.belief.correct(observation);
      filter.belief.diffuse(RIGHT, Math.max(0, floorM ** 2 - filter.belief.sigma(RIGHT) ** 2));
    }
    this.#last.fix = timeS;
  }
}
