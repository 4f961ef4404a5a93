import type { Vessel } from '../../../contract/vessel';
import type { Box, Xy } from '../../../contract/box';
import {
  blend,
  boxAbout,
  centreOf,
  distance,
  overlap,
  shareWithin,
  spanOf,
  wholeOf,
} from '../../../imaging/box';
import { Course } from '../course';
import { Appearance, type Match, type Views } from './appearance';

/** Likeness that keeps a vessel where it was expected, and that which finds it elsewhere. */
const LIKENESS = { keep: 0.42, regain: 0.6 };
/** How long the looks of a vessel are remembered, and how soon its box takes on a new outline. */
const MEMORY_S = 2;
const OUTLINE_S = 0.5;
/** An outline that overlaps the box less than this has a wake or a pier in it, or lacks a part. */
const LEAST_OVERLAP = { drawn: 0.7, found: 0.3 };
/** In sizes of the vessel: the noise of its measured place, and its wander in a second. */
const SIGMA = { measured: 0.03, place: 0.05, speed: 0.08 };
/** A step of more than this many sizes from the prediction is the camera's, not the vessel's. */
const JOLT = 0.35;
const MOST_COAST_S = { open: 3, hidden: 10 };
/** A found vessel that has neither been outlined nor moved for this long was part of the scenery. */
const MOST_IDLE_S = 4;
const LEAST_SHARE_IN_VIEW = 0.35;
const LEAST_SIDE_PX = 1;

/** Whether the vessel stands alone, touches another, or is behind a nearer one. */
export type Company = 'alone' | 'beside' | 'behind';

export interface Search {
  /** The sightings that no other vessel has a claim to; none on a frame that was not searched. */
  readonly outlines: readonly Box[];
  /** Since the search before. */
  readonly sinceS: number;
}

/** One vessel: its looks, its course, and how long it may still be believed in. */
export class Track {
  box: Box;
  #status: Vessel['status'] = 'tracking';
  /** Of the middle of the waterline, which is what a guard zone is judged by. */
  readonly #course: Course;
  readonly #appearance: Appearance;
  /** The share that has been used of the time that it may coast. */
  #coasted = 0;
  /** False until a prediction has been borne out: misses in a row are a change of speed. */
  #isSettled = false;
  #idle: { forS: number; at: Xy };

  constructor(
    readonly id: number,
    private readonly origin: 'drawn' | 'found',
    private readonly views: Views,
    box: Box,
  ) {
    this.box = box;
    this.#course = new Course(footOf(box), SIGMA.measured * spanOf(box), 2 * spanOf(box));
    this.#appearance = new Appearance(views, box);
    this.#idle = { forS: 0, at: footOf(box) };
  }

  get vessel(): Vessel {
    return { id: this.id, status: this.#status, box: this.box, velocity: this.#course.velocity };
  }

  get isOver(): boolean {
    return (
      this.#coasted > 1 ||
      (this.origin === 'found' && this.#idle.forS > MOST_IDLE_S) ||
      Math.min(this.box.width, this.box.height) < LEAST_SIDE_PX ||
      shareWithin(this.box, wholeOf(this.views.picture)) < LEAST_SHARE_IN_VIEW
    );
  }

  predict(elapsedS: number): void {
    const variance = (sigma: number): number => (sigma * spanOf(this.box)) ** 2 * elapsedS;
    const { x, y } = this.#course.velocity;
    this.#course.predict(elapsedS, variance(SIGMA.place), variance(SIGMA.speed));
    this.box = { ...this.box, x: this.box.x + x * elapsedS, y: this.box.y + y * elapsedS };
  }

  /** The camera has moved the whole picture. */
  carry(by: Xy): void {
    this.#course.shift(by);
    this.box = { ...this.box, x: this.box.x + by.x, y: this.box.y + by.y };
  }

  /** Gives any jolt that it felt. */
  follow(search: Search, company: Company, elapsedS: number): Xy | undefined {
    const match = company === 'behind' ? undefined : this.#find(search.outlines);
    this.#status = match ? 'tracking' : 'coasting';
    if (!match) {
      this.#coasted += elapsedS / MOST_COAST_S[company === 'behind' ? 'hidden' : 'open'];
      return undefined;
    }
    const [expected, found] = [footOf(this.box), footOf(match.box)];
    const isJolt = distance(expected, found) > JOLT * spanOf(this.box) && this.#isSettled;
    const jolt = isJolt ? { x: found.x - expected.x, y: found.y - expected.y } : undefined;
    if (jolt) this.#course.shift(jolt);
    this.#isSettled = !isJolt;
    this.#coasted = 0;
    this.box = match.box;
    if (company === 'alone') this.#refine(match, search, elapsedS);
    this.#course.correct(footOf(this.box), (SIGMA.measured * spanOf(this.box)) ** 2);
    return jolt;
  }

  #find(outlines: readonly Box[]): Match | undefined {
    const expected = this.#appearance.locate(this.box);
    if (expected.likeness >= LIKENESS.regain) return expected;

    const { picture } = this.views;
    const centre = centreOf(this.box);
    const reachPx = Math.max(2 * spanOf(this.box), spanOf(picture) / 6);
    const elsewhere = [
      ...outlines.map(centreOf).filter((place) => distance(place, centre) < reachPx),
      ...[-1, 1].flatMap((side) => [
        { x: centre.x + 0.7 * side * this.box.width, y: centre.y },
        { x: centre.x, y: centre.y + 0.7 * side * this.box.height },
      ]),
    ];
    for (const place of elsewhere) {
      const match = this.#appearance.locate(boxAbout(place, this.box));
      if (match.likeness >= LIKENESS.regain) return match;
    }
    if (expected.likeness >= LIKENESS.keep) return expected;
    // A vessel that has turned looks new, but its outline is still where it should be.
    const outline = outlines.find((box) => overlap(box, this.box) > 0.5);
    return outline && this.#appearance.at(boxAbout(centreOf(outline), this.box));
  }

  #refine(match: Match, { outlines, sinceS }: Search, elapsedS: number): void {
    this.box = this.#appearance.resize(match);
    const outline = outlines.find((box) => overlap(box, this.box) >= LEAST_OVERLAP[this.origin]);
    if (outline) this.box = blend(this.box, outline, 1 - Math.exp(-sinceS / OUTLINE_S));
    this.#appearance.learn(this.box, 1 - Math.exp(-elapsedS / MEMORY_S));

    const foot = footOf(this.box);
    if (outline || distance(foot, this.#idle.at) > spanOf(this.box)) {
      this.#idle = { forS: 0, at: foot };
    } else this.#idle.forS += elapsedS;
  }
}

export function footOf({ x, y, width, height }: Box): Xy {
  return { x: x + width / 2, y: y + height };
}
