import type { Vessel } from '../../../contract/vessel';
import type { Box } from '../../../contract/box';
import { overlap, shareWithin, stretched } from '../../../imaging/box';
import type { Classes } from '../classes';
import type { Resampler } from '../../../imaging/resampler';
import type { Method } from '../method';
import { Views } from './appearance';
import { Detector, type Proposal } from './detector';
import { Probation } from './probation';
import { footOf, Track, type Company, type Search } from './track';

/** A vessel with this share of its box behind a nearer one is predicted, not measured. */
const HIDDEN_SHARE = 0.3;
/** A sighting that shares this much with a vessel, of either's area, is of that vessel. */
const CLAIM_SHARE = 0.25;
/** Boxes enlarged by this touch when their outlines may have merged. */
const ELBOW_ROOM = 1.1;
/** Bounds the work of a frame. A drawn box is taken regardless. */
const MOST_FOUND = 12;
/** While every vessel is held, searching the whole picture about five times a second is enough. */
const SEARCH_EVERY_S = 0.17;

/** Finds vessels by their outlines, and follows each by its looks and its course. */
export class RobustVesselTracker implements Method {
  readonly #views: Views;
  readonly #detector: Detector;
  readonly #probation: Probation;
  #tracks: Track[] = [];
  #unsearchedS = 0;

  constructor(
    picture: Resampler,
    private readonly nextId: () => number,
    classes?: Classes,
  ) {
    this.#views = new Views(picture);
    this.#detector = new Detector(picture, classes);
    this.#probation = new Probation(this.#views);
  }

  get vessels(): Vessel[] {
    return this.#tracks.map(({ vessel }) => vessel);
  }

  /** A box drawn over a known vessel takes its place. */
  adopt(box: Box): void {
    this.#tracks = this.#tracks.filter((track) => overlap(track.box, box) < CLAIM_SHARE);
    this.#tracks.push(new Track(this.nextId(), 'drawn', this.#views, box));
  }

  advance(elapsedS: number): void {
    const sinceS = this.#unsearchedS + elapsedS;
    const isCalm =
      this.#tracks.length > 0 && this.vessels.every(({ status }) => status === 'tracking');
    const isDue = !isCalm || sinceS >= SEARCH_EVERY_S;
    this.#unsearchedS = isDue ? 0 : sinceS;
    const sightings = isDue ? this.#detector.detect() : [];

    for (const track of this.#tracks) track.predict(elapsedS);
    this.#follow({ outlines: sightings.map(({ box }) => box), sinceS }, elapsedS);
    this.#tracks = this.#tracks.filter((track) => !track.isOver);
    if (isDue) this.#admit(sightings, sinceS);
  }

  #admit(sightings: readonly Proposal[], elapsedS: number): void {
    // What touches a known vessel is its wake or its reflection, until the two part.
    const strangers = sightings.filter(({ box }) => !this.#tracks.some((one) => touches(one, box)));
    for (const { box } of this.#probation.review(strangers, elapsedS)) {
      if (this.#tracks.length >= MOST_FOUND) break;
      this.#tracks.push(new Track(this.nextId(), 'found', this.#views, box));
    }
  }

  #follow({ outlines, sinceS }: Search, elapsedS: number): void {
    const plans = this.#tracks.map((track) => {
      const others = this.#tracks.filter((other) => other !== track);
      const free = outlines.filter((box) => !others.some((other) => claims(other, box)));
      return { track, search: { outlines: free, sinceS }, company: companyOf(track, others) };
    });
    const jolts = plans.map(({ track, search, company }) =>
      track.follow(search, company, elapsedS),
    );

    // What all the vessels in sight felt was the camera, and has moved the hidden ones too.
    const felt = jolts.filter((_, i) => plans[i].track.vessel.status === 'tracking');
    const jolt = felt.every(Boolean) ? felt.at(0) : undefined;
    for (const { track, company } of plans) if (jolt && company === 'behind') track.carry(jolt);
  }
}

function claims(track: Track, box: Box): boolean {
  return Math.max(shareWithin(box, track.box), shareWithin(track.box, box)) > CLAIM_SHARE;
}

function touches(track: Track, box: Box): boolean {
  return overlap(stretched(track.box, ELBOW_ROOM), stretched(box, ELBOW_ROOM)) > 0;
}

/** On level water, the vessel with the lower waterline is the nearer. */
function companyOf({ box }: Track, others: readonly Track[]): Company {
  const nearer = others.filter((other) => footOf(other.box).y > footOf(box).y);
  if (nearer.some((other) => shareWithin(box, other.box) > HIDDEN_SHARE)) return 'behind';
  return others.some((other) => touches(other, box)) ? 'beside' : 'alone';
}
