import type { Node } from './graph/factors';
import { homographyBetween, DEPTH, STAND_OFF, STATION, type Pose } from './graph/pose';
import type { Detail } from './imaging/detail';
import { motionOf } from './matching/homography';

export interface KeyFrame extends Node {
  readonly detail: Detail;
  /** Key frames that pictures join share a chain. The first chain is 0. */
  chain: number;
  /** Of its station, by the surest way of links from the first key frame. */
  varianceM2: number;
}

/** At 40 to 70 kB each. They hold a few hundred square metres of face. */
const MOST_KEY_FRAMES = 600;
/** Pictures that are closer than this, in focal lengths, show the same. */
const TWIN = 0.12;
const MOST_GROWTH = 0.5;

/** The key frames that are kept, so that places can be known again. Its memory is bounded. */
export class Atlas {
  readonly #leanRad: number;
  #keyFrames: KeyFrame[] = [];

  constructor(leanRad: number) {
    this.#leanRad = leanRad;
  }

  /** Of twins the earlier is kept, because less error had gathered by then. */
  add(keyFrame: KeyFrame, isInUse: (keyFrame: KeyFrame) => boolean): void {
    const settled = this.#keyFrames.filter((each) => !isInUse(each));
    const latest = settled.at(-1);
    const spare = latest && this.#hasEarlierTwin(latest) ? latest : undefined;
    const isFull = this.#keyFrames.length >= MOST_KEY_FRAMES;
    const dropped = spare ?? (isFull ? furthest(settled, keyFrame.pose) : undefined);
    this.#keyFrames = [...this.#keyFrames.filter((each) => each !== dropped), keyFrame];
  }

  /** Those whose middle would show within so many focal lengths of a picture's, nearest first. */
  near(pose: Pose, reach: number): KeyFrame[] {
    return this.#keyFrames
      .filter((each) => apartM(each.pose, pose) < (reach + 1) * pose[STAND_OFF])
      .map((each) => ({ each, ...motionOf(homographyBetween(each.pose, pose, this.#leanRad)) }))
      .map(({ each, x, y, growth }) => ({ each, growth, apart: Math.hypot(x, y) }))
      .filter(({ apart, growth }) => apart < reach && Math.abs(growth) < MOST_GROWTH)
      .sort((a, b) => a.apart - b.apart)
      .map(({ each }) => each);
  }

  /** Moves a whole chain onto an earlier one, which a picture has shown it to overlap. */
  join(chain: number, earlier: number, shift: { stationM: number; depthM: number }): void {
    for (const keyFrame of this.#keyFrames.filter((each) => each.chain === chain)) {
      keyFrame.chain = earlier;
      keyFrame.pose[STATION] += shift.stationM;
      keyFrame.pose[DEPTH] += shift.depthM;
    }
  }

  keepOnly(isKept: (keyFrame: KeyFrame) => boolean): void {
    this.#keyFrames = this.#keyFrames.filter(isKept);
  }

  #hasEarlierTwin({ id, chain, pose }: KeyFrame): boolean {
    return this.near(pose, TWIN).some((each) => each.id < id && each.chain === chain);
  }
}

function apartM(a: Pose, b: Pose): number {
  return Math.hypot(a[STATION] - b[STATION], a[DEPTH] - b[DEPTH]);
}

function furthest(keyFrames: readonly KeyFrame[], pose: Pose): KeyFrame {
  return keyFrames.reduce((a, b) => (apartM(b.pose, pose) > apartM(a.pose, pose) ? b : a));
}
