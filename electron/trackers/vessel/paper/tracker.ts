import type { Vessel } from '../../../contract/vessel';
import type { Box } from '../../../contract/box';
import {
  boxAbout,
  centreOf,
  distance,
  rescaled,
  shareWithin,
  spanOf,
  stretched,
  wholeOf,
} from '../../../imaging/box';
import { classify, type Classes } from '../classes';
import { Course } from '../course';
import type { Resampler } from '../../../imaging/resampler';
import { Planes } from '../../../imaging/planes';
import type { Method } from '../method';
import { StarDetector } from './star';

/** The paper's "interval": the most that a box may change, as a share of its own size. */
const INTERVAL_SHARE = 0.5;
/** A drawn vessel's features are sought in its box enlarged by this. */
const DRAWN_REACH = 1.5;
const MOST_COAST_S = 3;

interface Track {
  readonly id: number;
  readonly course: Course;
  readonly isDrawn: boolean;
  box: Box;
  unseenS: number | undefined;
}

/** Kim, Chung and Lee's chain, which follows one vessel. Its filter counts time in frames. */
export class PaperVesselTracker implements Method {
  readonly #planes: Planes;
  readonly #star: StarDetector;
  #track: Track | undefined;
  #frameS = 0;

  constructor(
    private readonly picture: Resampler,
    private readonly nextId: () => number,
    private readonly classes: Classes,
  ) {
    this.#planes = new Planes(picture.overview);
    this.#star = new StarDetector(picture.overview);
  }

  get vessels(): Vessel[] {
    if (!this.#track) return [];
    const { id, box, course, unseenS } = this.#track;
    const rateHz = this.#frameS > 0 ? 1 / this.#frameS : 0;
    const velocity = { x: course.velocity.x * rateHz, y: course.velocity.y * rateHz };
    return [{ id, status: unseenS === undefined ? 'tracking' : 'coasting', box, velocity }];
  }

  adopt(box: Box): void {
    this.#start(box, true);
  }

  advance(elapsedS: number): void {
    this.#frameS = elapsedS;
    const track = this.#track;
    if (!track) {
      const found = this.#detect(wholeOf(this.picture));
      if (found) this.#start(found, false);
      return;
    }
    // Equation 11: Q and R are identities.
    track.course.predict(1, 1, 1);
    const predicted = boxAbout(track.course.place, track.box);
    const found = this.#detect(
      track.isDrawn ? stretched(predicted, DRAWN_REACH) : wholeOf(this.picture),
    );
    if (found && isWithinInterval(found, track.box)) {
      track.course.correct(centreOf(found), 1);
      track.box = found;
      track.unseenS = undefined;
    } else {
      track.box = predicted;
      track.unseenS = (track.unseenS ?? 0) + elapsedS;
      if (track.unseenS > MOST_COAST_S) this.#track = undefined;
    }
  }

  #start(box: Box, isDrawn: boolean): void {
    const course = new Course(centreOf(box), 1, spanOf(box));
    this.#track = { id: this.nextId(), course, isDrawn, box, unseenS: undefined };
  }

  /** Sections II to III B: class, threshold, erosion and dilation twice each, features, box. */
  #detect(region: Box): Box | undefined {
    const { overview } = this.picture;
    const { threshold, polarity } = this.classes[classify(overview, this.classes)];
    // Equation 4 is the threshold, and equation 8 the erosion and dilation.
    const planes = this.#planes.threshold(this.#planes.grey(overview), threshold, polarity);
    const spots = this.#star
      .detect(planes.erode().erode().dilate().dilate().mask)
      .map((at) => boxAbout(at, { width: 2 * at.radius + 1, height: 2 * at.radius + 1 }))
      .map((spot) => rescaled(spot, overview, this.picture))
      .filter((spot) => shareWithin(spot, region) > 0.5);
    return spots.length === 0 ? undefined : spots.reduce(enclosing);
  }
}

function enclosing(a: Box, b: Box): Box {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.max(a.y + a.height, b.y + b.height) - y };
}

/** Steps 8 to 10: the size gate and the jump gate. */
function isWithinInterval(found: Box, previous: Box): boolean {
  const intervalPx = INTERVAL_SHARE * Math.max(previous.width, previous.height);
  return [
    found.width - previous.width,
    found.height - previous.height,
    distance(centreOf(found), centreOf(previous)),
  ].every((changePx) => Math.abs(changePx) <= intervalPx);
}
