import type { Xy } from '../../../contract/box';
import { clamp } from '../../../geometry/plane';
import { Kernels } from '../../../imaging/kernels';
import wasm from './correlation.as.ts?wasm';
import { CHANNELS } from './features';

export const FILTER_CELLS = 32;
/** The width of the peak that the filter is trained to give. */
const PEAK_SIGMA_CELLS = 1.1;
/** Keeps the filter from leaning on frequencies that hold only noise. */
const RIDGE = 1;

type Buffer = 'sample' | 'turns' | 'model' | 'power' | 'goal' | 'response';

/** A correlation filter over many channels, learned by ridge regression in the Fourier domain. */
export class CorrelationFilter {
  readonly #kernels = new Kernels<Record<'learn' | 'respond', (...values: number[]) => void>>(wasm);
  readonly #buffers: Record<Buffer, Float32Array>;
  readonly #places: number[];

  constructor(first: Float32Array) {
    const n = FILTER_CELLS;
    this.#buffers = this.#kernels.layOut({
      sample: [Float32Array, 2 * CHANNELS * n * n],
      turns: [Float32Array, n],
      model: [Float32Array, 2 * CHANNELS * n * n],
      power: [Float32Array, n * n],
      goal: [Float32Array, n * n],
      response: [Float32Array, n * n],
    });
    const { sample, turns, model, power, goal } = this.#buffers;
    this.#places = [sample, turns, model, power].map(({ byteOffset }) => byteOffset);

    const stepRad = (2 * Math.PI) / n;
    for (let k = 0; k < n / 2; k++)
      turns.set([Math.cos(k * stepRad), Math.sin(k * stepRad)], 2 * k);
    // A Gaussian's spectrum is a Gaussian.
    for (let at = 0; at < n * n; at++) {
      const frequency = stepRad * Math.hypot(signed(at % n), signed(Math.floor(at / n)));
      goal[at] =
        2 * Math.PI * PEAK_SIGMA_CELLS ** 2 * Math.exp(-((frequency * PEAK_SIGMA_CELLS) ** 2) / 2);
    }
    this.learn(first, 1);
  }

  learn(features: Float32Array, rate: number): void {
    this.#buffers.sample.set(features);
    this.#kernels.run.learn(...this.#places, rate);
  }

  /** How far what was learned has moved, in shares of the grid. */
  shiftIn(features: Float32Array): Xy {
    const n = FILTER_CELLS;
    const { sample, goal, response } = this.#buffers;
    sample.set(features);
    this.#kernels.run.respond(...this.#places, goal.byteOffset, RIDGE, response.byteOffset);

    let best = 0;
    for (let at = 1; at < n * n; at++) if (response[at] > response[best]) best = at;
    const [x, y] = [best % n, Math.floor(best / n)];
    const near = (dx: number, dy: number): number =>
      response[((y + dy + n) % n) * n + ((x + dx + n) % n)];
    return {
      x: (signed(x) + summit(near(-1, 0), near(0, 0), near(1, 0))) / n,
      y: (signed(y) + summit(near(0, -1), near(0, 0), near(0, 1))) / n,
    };
  }
}

function signed(index: number): number {
  return index < FILTER_CELLS / 2 ? index : index - FILTER_CELLS;
}

/** Where, from -1 to 1, a parabola through three evenly spaced values is highest. */
export function summit(before: number, at: number, after: number): number {
  const bend = 2 * at - before - after;
  return bend > 0 ? clamp((after - before) / (2 * bend), -1, 1) : Math.sign(after - before);
}
