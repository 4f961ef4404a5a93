import type { BodyPoint } from '../../native-bridge/readings';
import type { WallFix } from '../contract/estimates';
import type { Mount } from '../contract/profile';
import type { WallSample } from '../contract/samples';
import { levelPoint, type Tilt } from '../geometry/level';
import { radians } from '../geometry/plane';
import { FACING, STAND_OFF, type FaceFilter } from './face-filter';
import { distanceAtLean, leanOf, type FaceLean } from './face-lean';
import { DVL_BEAMS, wallByDvl } from './wall-by-dvl';

/** How the vehicle stands when a wall is heard. */
export interface Bearings {
  readonly timeS: number;
  readonly headingRad: number;
  readonly tilt: Tilt;
  readonly drawnLeanRad: number;
  readonly isSpeedMeasured: boolean;
  /** Only a station needs the face told from other walls. */
  readonly isFaceWanted: boolean;
}

/** How long each source is believed after its last word. */
const FRESH_S = { wall: 1.2, ranges: 1 } as const;
/** A measured speed carries the wall this long while the sonar looks aside, or a pier screens it. */
const MAX_CARRIED_S = 4;
/** The wall tracker's errors last from beam to beam, so each estimate counts for less. */
export const WALL_INFLATION = 2;
const UNSMOOTHED_SIGMA_M = 0.015;
const MIN_YAW_SIGMA_RAD = radians(0.5);
/** A wall that has jumped by this is another surface, and is believed only if it stays. */
const JUMP = { distanceM: 0.5, sigmas: 4, staysS: 3 } as const;
/** A wall this far from where the face should be is a pier's side, or an abutment. */
const OTHER_WALL_RAD = radians(45);
/** The DVL's wall is the sonar's if they face within this of each other. */
const SAME_WALL_RAD = radians(12);
const PING_S = 0.05;

/** Gives the filter the walls that the sonar and the DVL hear, if they are the face. */
export class WallIntake {
  lean: FaceLean = leanOf(0);
  knowsFacing = false;
  /** Of the distance that was last heard. */
  sigmaM = 0;
  readonly #filter: FaceFilter;
  /** When a wall was believed; and when the tracker had one, believed or not. */
  readonly #last = { wall: -Infinity, tracking: -Infinity, coasting: -Infinity, ranges: -Infinity };
  #ping: { timeS: number; points: readonly BodyPoint[] } = { timeS: -Infinity, points: [] };

  constructor(filter: FaceFilter) {
    this.#filter = filter;
  }

  isFresh(timeS: number): boolean {
    return timeS - this.#last.wall <= FRESH_S.wall;
  }

  isHeld({ timeS, isSpeedMeasured }: Pick<Bearings, 'timeS' | 'isSpeedMeasured'>): boolean {
    const { wall, coasting } = this.#last;
    const isCarried =
      isSpeedMeasured && timeS - coasting <= FRESH_S.wall && timeS - wall <= MAX_CARRIED_S;
    return isCarried || this.isFresh(timeS);
  }

  hearSonar(wall: WallSample, mount: Mount, now: Bearings): void {
    const last = this.#last;
    if (wall.status === 'coasting' && last.tracking <= last.wall) last.coasting = now.timeS;
    if (wall.status !== 'tracking') return;
    [last.tracking, last.coasting] = [now.timeS, -Infinity];
    if (now.timeS - last.ranges > FRESH_S.ranges) this.lean = leanOf(now.drawnLeanRad, wall);
    const { leanRad } = this.lean;
    const { forwardM, starboardM, downM } = levelPoint(mount, now.tilt);
    const inwardM = forwardM * Math.cos(wall.angleRad) + starboardM * Math.sin(wall.angleRad);
    const mountM = inwardM * Math.cos(leanRad) + downM * Math.sin(leanRad);
    this.#absorb({ ...wall, distanceM: distanceAtLean(wall, leanRad) + mountM }, now);
  }

  /** The sonar says which wall is the face, and so also that the DVL's beams are in the order assumed. */
  hearRanges(points: readonly BodyPoint[], now: Bearings): void {
    const { timeS } = now;
    // Some DVLs report one beam at a time.
    const isSamePing = timeS - this.#ping.timeS < PING_S;
    const heard = [...(isSamePing ? this.#ping.points : []), ...points];
    this.#ping = { timeS, points: heard.length < DVL_BEAMS ? heard : [] };
    const wall = wallByDvl(heard.map((point) => levelPoint(point, now.tilt)));
    if (!wall || !this.isHeld(now)) return;
    const offM = Math.abs(wall.distanceM - this.#filter.belief.mean[STAND_OFF]);
    const offRad = Math.abs(wall.angleRad + this.#filter.yawAt(now.headingRad));
    if (offRad > SAME_WALL_RAD || offM > JUMP.distanceM) return;
    this.#last.ranges = timeS;
    this.lean = leanOf(now.drawnLeanRad, wall);
    this.#absorb(wall, now);
  }

  /** The wall is as seen from the vehicle's centre. */
  #absorb(wall: WallFix, now: Bearings): void {
    const filter = this.#filter;
    const standOffM = wall.distanceM;
    const facingRad = now.headingRad + wall.angleRad;
    // With no other word on the distance, smoothing the tracker's own estimate would only delay it.
    const sigmaM = now.isSpeedMeasured ? WALL_INFLATION * wall.distanceSigmaM : UNSMOOTHED_SIGMA_M;
    this.sigmaM = wall.distanceSigmaM;
    const sigmaRad = WALL_INFLATION * Math.max(MIN_YAW_SIGMA_RAD, wall.angleSigmaRad);
    const distance = filter.observe(STAND_OFF, standOffM, sigmaM);
    const angle = filter.observe(FACING, facingRad, sigmaRad);

    const isOtherWall = Math.abs(angle.residual) > OTHER_WALL_RAD;
    if (this.knowsFacing && isOtherWall && now.isFaceWanted) return;
    const hasJumped =
      Math.abs(distance.residual) > JUMP.distanceM &&
      filter.belief.surprise(distance) > JUMP.sigmas ** 2;
    if (this.knowsFacing && !hasJumped && !isOtherWall) {
      filter.belief.correct(distance);
      filter.belief.correct(angle);
    } else if (!this.knowsFacing || now.timeS - this.#last.wall > JUMP.staysS) {
      filter.belief.reset(STAND_OFF, standOffM, sigmaM);
      filter.belief.reset(FACING, facingRad, sigmaRad);
    } else {
      return;
    }
    this.knowsFacing = true;
    this.#last.wall = now.timeS;
  }
}
