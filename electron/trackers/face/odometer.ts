import type { Frame } from '../../../native-bridge/video/frame';
import type { Lens } from '../../contract/lens';
import { resized } from '../../geometry/lens';
import { radians } from '../../geometry/plane';
import type { Size } from '../../imaging/box';
import type { KeyFrame } from './atlas';
import { locate } from './graph/locate';
import { homographyBetween, type Pose } from './graph/pose';
import { ReadingMean, type Readings } from './graph/readings';
import type { WindowOptions } from './graph/window';
import { DetailFilter, type Detail } from './imaging/detail';
import { Mapper, type OnKeyFrame, type Shot } from './mapper';
import { composed, motionOf, UNMOVED, type Homography } from './matching/homography';
import { Matcher, type Match } from './matching/matcher';
import type { Reach } from './matching/search';
import { Motion } from './motion';

export interface OdometerOptions extends WindowOptions {
  readonly lens: Lens;
  /** Lengths are then in stand-offs at the first key frame, and never in metres. */
  readonly isUnscaled?: boolean;
  readonly onKeyFrame?: OnKeyFrame;
}

/** A frame in which the face was made out. */
export interface Sight {
  readonly detail: Detail;
  /** As it was found, before any adjustment that this frame brought about. */
  readonly pose: Pose;
  readonly keyFrame: KeyFrame;
  /** From the key frame's picture to this one. */
  readonly homography: Homography;
  /** Of the patches that it shares with the key frame, those that agree. */
  readonly share: number;
}

interface Moment {
  readonly detail: Detail;
  readonly timeS: number;
  readonly readings: Readings;
}

/** A picture that may start a chain, with where it was last found in a later one. */
interface Candidate extends Moment {
  readonly seen?: { readonly timeS: number; readonly homography: Homography };
}

/** How far the picture may be from where it is expected: at once, and more each second. */
const SEARCH = { least: 0.03, perS: 0.25 } as const;
/** A new key frame is due after so many focal lengths, or so much growth or turn. */
const DUE = { shift: 0.2, growth: 0.12, turnRad: radians(12) } as const;
/** One that few patches agree with is a poor key frame, and is put off until it is twice due. */
const CLEAR_SHARE = 0.35;
/** After so long, the key frame is given up for whatever can be followed. */
const PATIENCE_S = 0.3;
const SEARCH_S = 1;
/** A picture must be seen to slide by this much before it is believed to be of the face. */
const LEAST_SLIDE = 0.005;
/** With no sonar, a start must be made somewhere. Nothing is reported until the depth corrects it. */
const GUESSED_STAND_OFF_M = 1.5;

/** Follows a camera along a plane, by matching each picture with a key frame. */
export class Odometer {
  readonly mapper: Mapper;
  /** Absent until the face is first made out. */
  motion?: Motion;
  matcher: Matcher;
  readonly #options: OdometerOptions;
  readonly #filter: DetailFilter;
  #readings = new ReadingMean();
  #last?: Sight;
  #previous?: Detail;
  #candidate?: Candidate;

  /** The lens may be of any size of the pictures' shape. */
  constructor(size: Lens['size'], options: OdometerOptions) {
    this.#options = options;
    this.#filter = new DetailFilter({ width: size.widthPx, height: size.heightPx });
    this.matcher = new Matcher(this.#filter, resized(options.lens, size));
    this.mapper = new Mapper(options, options.onKeyFrame);
  }

  get fineSize(): Size {
    return this.#filter.sizes.fine;
  }

  /** Of the pictures' own size. */
  changeLens(lens: Lens): void {
    this.matcher = new Matcher(this.#filter, lens);
  }

  /** Undefined if the face cannot be made out. */
  step(frame: Frame, readings: Readings): Sight | undefined {
    const [detail, previous] = [this.#filter.detailOf(frame), this.#previous];
    this.#previous = detail;
    // A stream that has frozen shows a vehicle at rest, however it moves.
    if (previous?.fine.every((value, i) => value === detail.fine[i])) return undefined;
    const now = { detail, timeS: frame.timeS, readings };
    const sight = this.#follow(now) ?? this.#acquire(now);
    if (sight) [this.#last, this.#candidate] = [sight, undefined];
    return sight;
  }

  #follow(now: Moment): Sight | undefined {
    const [last, { motion }] = [this.#last, this];
    if (!last || !motion || now.timeS - motion.timeS > SEARCH_S) return undefined;
    const { values } = motion.predict(now.timeS, now.readings);
    const onward = homographyBetween(motion.pose, values, this.#options.leanRad);
    const guess = composed(onward, last.homography);
    const reach = reachAfter(now.timeS - motion.timeS);
    const match = this.matcher.follow(last.keyFrame.detail, now.detail, guess, reach);
    return match && this.#place(now, motion, last.keyFrame, match);
  }

  /** Starts a chain from an earlier picture, once two later ones show it sliding as a plane does. */
  #acquire(now: Moment): Sight | undefined {
    const first = this.#candidate;
    const elapsedS = now.timeS - (first?.seen ?? first ?? now).timeS;
    const reach = reachAfter(first?.seen ? elapsedS : 2 * elapsedS);
    const guess = first?.seen?.homography ?? UNMOVED;
    const match = first && this.matcher.follow(first.detail, now.detail, guess, reach);
    if (!match || match.share < CLEAR_SHARE) {
      this.#candidate = now;
      return undefined;
    }
    this.#candidate = { ...first, seen: { timeS: now.timeS, homography: match.homography } };
    const { x, y, growth, turnRad } = motionOf(match.homography);
    const isWaiting = !first.seen || now.timeS - (this.motion?.timeS ?? -Infinity) < PATIENCE_S;
    if (isWaiting || Math.hypot(x, y, growth, turnRad) < LEAST_SLIDE) return undefined;

    const { values: pose, sigmas } =
      this.motion?.predict(first.timeS, first.readings) ?? this.#origin(first.readings);
    this.#readings.add(first.readings, pose);
    const keyFrame = this.mapper.begin(this.matcher, this.#shot(first, pose), sigmas);
    this.motion = new Motion(keyFrame.pose, first.timeS, first.readings);
    return this.#place(now, this.motion, keyFrame, match);
  }

  #origin({ standOffM, yawRad = 0, pitchRad, rollRad = 0 }: Readings): {
    values: Pose;
    sigmas: number[];
  } {
    const { isUnscaled, tiltRad } = this.#options;
    const [valueM, sigmaM] = isUnscaled ? [1, 0.001] : [standOffM ?? GUESSED_STAND_OFF_M, 1];
    return {
      values: [0, 0, valueM, yawRad, pitchRad ?? tiltRad, rollRad],
      sigmas: [0.001, 0.001, sigmaM, Infinity, Infinity, Infinity],
    };
  }

  #place(now: Moment, motion: Motion, keyFrame: KeyFrame, match: Match): Sight {
    const { detail, timeS, readings } = now;
    const { homography, share } = match;
    const expected = motion.predict(timeS, readings);
    const pose = locate(keyFrame.pose, match.evidence, expected, this.#options.leanRad);
    motion.see(pose, timeS, readings);
    this.#readings.add(readings, pose);
    if (dueness(homography) < (share < CLEAR_SHARE ? 2 : 1))
      return { detail, pose, keyFrame, homography, share };

    const next = this.mapper.extend(this.matcher, this.#shot(now, pose), keyFrame, match);
    motion.pose = next.pose;
    return { detail, pose, keyFrame: next, homography: UNMOVED, share };
  }

  #shot({ detail }: Moment, pose: Pose): Shot {
    const readings = this.#readings.beliefAt(pose);
    this.#readings = new ReadingMean();
    return { detail, pose, readings };
  }
}

function reachAfter(elapsedS: number): Reach {
  const reach = SEARCH.least + SEARCH.perS * Math.min(elapsedS, SEARCH_S);
  return { across: reach, up: reach };
}

/** It reaches 1 when a new key frame is due. */
function dueness(homography: Homography): number {
  const { x, y, growth, turnRad } = motionOf(homography);
  return Math.hypot(x / DUE.shift, y / DUE.shift, growth / DUE.growth, turnRad / DUE.turnRad);
}
