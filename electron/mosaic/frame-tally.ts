import type { LeftOut } from '../contract/mosaic';
import type { Verdict } from './frame-picker';

/** Views are made about ten times a second, so one speaks for the frames of this long before it. */
const VIEW_SPAN_S = 0.25;

/** Counts one camera's frames by what was made of them. */
export class FrameTally {
  readonly #counts = { usable: 0, unplaced: 0, tooFast: 0, obscured: 0, outOfReach: 0 };
  #frames = 0;
  #recentS: number[] = [];

  frame(timeS: number): void {
    this.#frames += 1;
    this.#recentS = [...this.#recentS.filter((each) => timeS - each < VIEW_SPAN_S), timeS];
  }

  /** A view follows its own frame. */
  view(verdict: Verdict): void {
    this.#counts[verdict] += this.#recentS.splice(0).length;
  }

  /** Of all the cameras that ever had the face in view. */
  static leftOut(tallies: readonly FrameTally[], keptCount: number): LeftOut {
    const judged = (tally: FrameTally): number =>
      Object.values(tally.#counts).reduce((sum, count) => sum + count);
    const total = (countOf: (tally: FrameTally) => number): number =>
      tallies.reduce((sum, tally) => sum + countOf(tally), 0);
    return {
      repeated: Math.max(0, total((tally) => tally.#counts.usable) - keptCount),
      noWall: total((tally) => (judged(tally) > 0 ? tally.#frames - judged(tally) : 0)),
      unplaced: total((tally) => tally.#counts.unplaced),
      tooFast: total((tally) => tally.#counts.tooFast),
      obscured: total((tally) => tally.#counts.obscured),
      outOfReach: total((tally) => tally.#counts.outOfReach),
      undecodable: 0,
    };
  }
}
