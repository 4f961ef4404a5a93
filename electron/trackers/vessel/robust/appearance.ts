import type { Box } from '../../../contract/box';
import { boxAbout, centreOf, overlap, stretched } from '../../../imaging/box';
import { CorrelationFilter, FILTER_CELLS, summit } from '../imaging/correlation';
import { Features, likeness } from '../imaging/features';
import type { Resampler } from '../../../imaging/resampler';

/** The window that is searched, in sizes of the box. */
const WINDOW = 2.2;
/** A portrait takes in a little more than the box, so that the outline is part of it. */
const PORTRAIT = 1.2;
const PORTRAIT_CELLS = 16;
const CLOSE_OVERLAP = 0.9;
const SCALE_STEP = 1.05;
/** The share of a measured change of proportions that is believed; size itself is surer. */
const ASPECT_GAIN = 0.3;

/** The two ways in which a box is looked at, shared by all vessels in one picture. */
export class Views {
  readonly #window = new Features(FILTER_CELLS, 2);
  readonly #portrait = new Features(PORTRAIT_CELLS, 0.5);

  constructor(readonly picture: Resampler) {}

  window(box: Box): Float32Array {
    return this.#window.of(this.picture, stretched(box, WINDOW));
  }

  portrait(box: Box): Float32Array {
    return this.#portrait.of(this.picture, stretched(box, PORTRAIT));
  }
}

export interface Match {
  readonly box: Box;
  readonly likeness: number;
}

/** What one vessel looks like: a filter that finds its place, and a portrait that finds its size. */
export class Appearance {
  readonly #filter: CorrelationFilter;
  readonly #portrait: Float32Array;

  constructor(
    private readonly views: Views,
    box: Box,
  ) {
    this.#filter = new CorrelationFilter(views.window(box));
    this.#portrait = views.portrait(box).slice();
  }

  /** The best place near a guess, at the same size. */
  locate(guess: Box): Match {
    const box = this.#shifted(guess);
    // The taper makes a long shift read short, which a second look mends.
    return this.at(overlap(box, guess) < CLOSE_OVERLAP ? this.#shifted(box) : box);
  }

  at(box: Box): Match {
    return { box, likeness: this.#likenessAt(box) };
  }

  resize({ box, likeness: here }: Match): Box {
    const steps = (across: number, down: number): number =>
      summit(
        this.#likenessAt(stretched(box, 1 / across, 1 / down)),
        here,
        this.#likenessAt(stretched(box, across, down)),
      );
    const size = steps(SCALE_STEP, SCALE_STEP);
    const aspect = ASPECT_GAIN * steps(SCALE_STEP, 1 / SCALE_STEP);
    return stretched(box, SCALE_STEP ** (size + aspect), SCALE_STEP ** (size - aspect));
  }

  learn(box: Box, rate: number): void {
    this.#filter.learn(this.views.window(box), rate);
    const [kept, seen] = [this.#portrait, this.views.portrait(box)];
    for (let i = 0; i < kept.length; i++) kept[i] += rate * (seen[i] - kept[i]);
  }

  #shifted(box: Box): Box {
    const shift = this.#filter.shiftIn(this.views.window(box));
    const { x, y } = centreOf(box);
    return boxAbout(
      { x: x + shift.x * WINDOW * box.width, y: y + shift.y * WINDOW * box.height },
      box,
    );
  }

  #likenessAt(box: Box): number {
    return likeness(this.#portrait, this.views.portrait(box));
  }
}
