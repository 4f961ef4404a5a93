/** In the axis's own unit. */
export interface Expectation {
  /** An error smaller than this may last. */
  readonly tolerance: number;
  /** A larger one must be answered by this much motion, in this long. */
  readonly least: number;
  readonly withinS: number;
  /** Motion the wrong way needs no waiting for. */
  readonly wrongWay: number;
}

/** Judges whether one axis answers its thrust. */
export class Progress {
  hasStalled = false;
  readonly #expected: Expectation;
  #push?: { readonly way: number; readonly from: number; forS: number };

  constructor(expected: Expectation) {
    this.#expected = expected;
  }

  /** `error` is how far the axis is being driven to go, from `position`. */
  step(error: number, position: number, elapsedS: number): void {
    const { tolerance, least, withinS, wrongWay } = this.#expected;
    const way = Math.abs(error) > tolerance ? Math.sign(error) : 0;
    let push = this.#push;
    if (push?.way !== way || way * (position - push.from) >= least)
      push = this.#push = { way, from: position, forS: 0 };
    push.forS += elapsedS;
    this.hasStalled =
      way !== 0 && (push.forS > withinS || way * (position - push.from) < -wrongWay);
  }
}

export const TRAVEL: Expectation = { tolerance: 0.25, least: 0.05, withinS: 5, wrongWay: 0.6 };
