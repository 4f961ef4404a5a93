import { Atlas, type KeyFrame } from './atlas';
import type { Belief, Link } from './graph/factors';
import { locate } from './graph/locate';
import { DEPTH, homographyBetween, ROLL, STAND_OFF, STATION, type Pose } from './graph/pose';
import { Window, type Entry, type WindowOptions } from './graph/window';
import type { Detail } from './imaging/detail';
import { composed, UNMOVED, type Homography } from './matching/homography';
import type { Match, Matcher } from './matching/matcher';
import type { Guess } from './matching/search';

/** A picture that is to be a key frame, with where it is thought to be and what the sensors say. */
export interface Shot {
  readonly detail: Detail;
  readonly pose: Pose;
  readonly readings: Belief;
}

export interface MatchedLink extends Link<KeyFrame> {
  readonly match: Match;
}

/** Told of each key frame before it is adjusted. */
export type OnKeyFrame = (entry: { node: KeyFrame; links: readonly MatchedLink[] }) => void;

/** How far apart pictures may be and still be tried, in focal lengths. */
const REACH = { recent: 0.6, earlier: 1.2 } as const;
const MOST_TRIES = { recent: 1, earlier: 2 } as const;
/** How far out an earlier place may be before any error has gathered, in focal lengths. */
const LEAST_SEARCH = 0.08;
/** Knowing a place again takes more than following one. */
const LEAST_SHARE = 0.25;
/** The error that each link adds, in stand-offs. */
const LINK_SIGMA = 0.004;
/** How a picture may have grown and turned in a gap, when no sensor can say. */
const TWISTS = [1, 0.88, 1.14].flatMap((growth) =>
  [0, -0.07, 0.07].map((turn): Homography => [growth, -turn, 0, turn, growth, 0, 0, 0, 1]),
);
/** A scale is known once it is within this. */
export const KNOWN_SCALE_SHARE = 0.15;

/** Links each new key frame to those that it overlaps, and adjusts them. */
export class Mapper {
  readonly window: Window;
  readonly #atlas: Atlas;
  readonly #leanRad: number;
  readonly #onKeyFrame?: OnKeyFrame;
  #latest?: KeyFrame;
  #count = 0;

  constructor(options: WindowOptions, onKeyFrame?: OnKeyFrame) {
    this.window = new Window(options);
    this.#atlas = new Atlas(options.leanRad);
    this.#leanRad = options.leanRad;
    this.#onKeyFrame = onKeyFrame;
  }

  /** The first of a chain. `sigmas` say how well its pose is known, given the key frame before. */
  begin(matcher: Matcher, shot: Shot, sigmas: readonly number[]): KeyFrame {
    const from = this.#latest;
    const varianceM2 = from ? from.varianceM2 + sigmas[STATION] ** 2 : 0;
    const node = { id: this.#count, chain: this.#count, ...shot, varianceM2 };
    if (!from) return this.#add(matcher, node, { start: { values: shot.pose, sigmas } }, []);
    const values = shot.pose.map((value, i) => value - from.pose[i]);
    return this.#add(matcher, node, { step: { from, values, sigmas } }, []);
  }

  /** One that has been matched with the key frame before. */
  extend(matcher: Matcher, shot: Shot, from: KeyFrame, match: Match): KeyFrame {
    const node = { id: this.#count, chain: from.chain, ...shot, varianceM2: linkedTo(from) };
    return this.#add(matcher, node, {}, [{ from, to: node, evidence: match.evidence, match }]);
  }

  #add(
    matcher: Matcher,
    node: KeyFrame & Shot,
    known: Pick<Entry, 'start' | 'step'>,
    given: readonly MatchedLink[],
  ): KeyFrame {
    const isHeld = (keyFrame: KeyFrame): boolean => this.window.holds(keyFrame);
    const isRecent = (each: KeyFrame): boolean => isHeld(each) && each.chain === node.chain;
    const others = (reach: number): KeyFrame[] =>
      this.#atlas.near(node.pose, reach).filter((each) => each !== given.at(0)?.from);
    const recent = others(REACH.recent).filter(isRecent).slice(0, MOST_TRIES.recent);
    const earlier = spread(others(REACH.earlier).filter((each) => !isRecent(each)));
    const links = [
      ...given,
      ...recent.flatMap((from) => link(matcher, from, node, this.#between(from, node))),
      ...earlier.flatMap((from) => this.#recognise(matcher, from, node)),
    ];

    const entry = { node, readings: node.readings, links, ...known };
    const wasScaled = this.window.scaleSigmaShare < KNOWN_SCALE_SHARE;
    this.#onKeyFrame?.(entry);
    this.window.add(entry);
    // Places that settled before there was a scale are of the wrong size.
    if (!wasScaled && this.window.scaleSigmaShare < KNOWN_SCALE_SHARE) this.#atlas.keepOnly(isHeld);
    this.#atlas.add(node, isHeld);
    this.#count++;
    return (this.#latest = node);
  }

  #recognise(matcher: Matcher, from: KeyFrame, to: KeyFrame & Shot): MatchedLink[] {
    const sigmaM = Math.sqrt(Math.abs(to.varianceM2 - from.varianceM2));
    const across = LEAST_SEARCH + (3 * sigmaM) / to.pose[STAND_OFF];
    const isUnread = (i: number): boolean => to.readings.sigmas[i] === Infinity;
    const isAdrift = from.chain !== to.chain && (isUnread(STAND_OFF) || isUnread(ROLL));
    const twists = isAdrift ? twistsFor(to) : [UNMOVED];
    const guesses = twists.map(
      (twist): Guess =>
        (x, y) =>
          composed(twist, this.#between(from, to, x, y)),
    );
    const up = isUnread(DEPTH) ? across : LEAST_SEARCH;
    const near = matcher.find(from.detail, to.detail, guesses, { across, up });
    const links = near ? link(matcher, from, to, near.homography) : [];
    for (const { evidence } of links) {
      to.varianceM2 = Math.min(to.varianceM2, linkedTo(from));
      if (from.chain >= to.chain) continue;
      const guess = { values: to.pose, sigmas: [1, 1, 0.1, 0.02, 0.02, 0.1] };
      const found = locate(from.pose, evidence, guess, this.#leanRad);
      const [stationM, depthM] = [STATION, DEPTH].map((i) => found[i] - to.pose[i]);
      this.#atlas.join(to.chain, from.chain, { stationM, depthM });
      Object.assign(to, { chain: from.chain, pose: found });
    }
    return links;
  }

  /** Were the second camera so placed that its picture lay this much further right and down. */
  #between(from: KeyFrame, { pose }: KeyFrame, right = 0, down = 0): Homography {
    const moved = pose
      .with(STATION, pose[STATION] - right * pose[STAND_OFF])
      .with(DEPTH, pose[DEPTH] - down * pose[STAND_OFF] * Math.cos(this.#leanRad));
    return homographyBetween(from.pose, moved, this.#leanRad);
  }
}

function link(matcher: Matcher, from: KeyFrame, to: KeyFrame, guess: Homography): MatchedLink[] {
  const match = matcher.refine(from.detail, to.detail, guess);
  return match && match.share >= LEAST_SHARE ? [{ from, to, evidence: match.evidence, match }] : [];
}

/** The first of a chain tries them all. It is dear, so the rest take one each in turn. */
function twistsFor({ id, chain }: KeyFrame): Homography[] {
  return id === chain ? TWISTS : [TWISTS[id % TWISTS.length]];
}

function linkedTo({ varianceM2, pose }: KeyFrame): number {
  return varianceM2 + (LINK_SIGMA * pose[STAND_OFF]) ** 2;
}

/** The nearest, and then the nearest from another visit. */
function spread(keyFrames: readonly KeyFrame[]): KeyFrame[] {
  const [nearest] = keyFrames;
  const isOther = (each: KeyFrame): boolean =>
    each.chain !== nearest.chain || Math.abs(each.id - nearest.id) > 4;
  return keyFrames.filter((each) => each === nearest || isOther(each)).slice(0, MOST_TRIES.earlier);
}
