import type { Xy } from '../../contract/box';
import { Gaussian } from '../estimation/gaussian';

const SEES_X = [1, 0, 0, 0];
const SEES_Y = [0, 1, 0, 0];

/** The Kalman filter of section IV: a point in the picture and its steady velocity. */
export class Course {
  readonly #belief: Gaussian;

  constructor({ x, y }: Xy, placeSigma: number, speedSigma: number) {
    this.#belief = new Gaussian([x, y, 0, 0], [placeSigma, placeSigma, speedSigma, speedSigma]);
  }

  get place(): Xy {
    return { x: this.#belief.mean[0], y: this.#belief.mean[1] };
  }

  get velocity(): Xy {
    return { x: this.#belief.mean[2], y: this.#belief.mean[3] };
  }

  /** X = F X, and P = F P F' + Q. */
  predict(elapsed: number, placeVariance: number, speedVariance: number): void {
    this.shift({ x: elapsed * this.velocity.x, y: elapsed * this.velocity.y });
    this.#belief.propagate([1, 0, elapsed, 0, 0, 1, 0, elapsed, 0, 0, 1, 0, 0, 0, 0, 1]);
    for (let i = 0; i < 4; i++) this.#belief.diffuse(i, i < 2 ? placeVariance : speedVariance);
  }

  correct({ x, y }: Xy, variance: number): void {
    this.#belief.correct({ residual: x - this.place.x, gradient: SEES_X, variance });
    this.#belief.correct({ residual: y - this.place.y, gradient: SEES_Y, variance });
  }

  /** Moves the point without taking that for speed. */
  shift({ x, y }: Xy): void {
    this.#belief.mean[0] += x;
    this.#belief.mean[1] += y;
  }
}
