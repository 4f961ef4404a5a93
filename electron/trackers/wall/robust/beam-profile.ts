import type { SonarBeam } from '../../../../native-bridge/readings';
import { RING_DOWN_M } from '../options';

/** A tall fan smears a wall over a few percent of its range, so the window grows with range. */
const WINDOW_OF_RANGE = 0.025;
const MIN_WINDOW_M = 0.04;
const MIN_WINDOW_BINS = 2;
/** The background is taken over this many windows. */
const BACKGROUND_WINDOWS = 3;
/** No beam is taken to be smoother than its last bit or two. */
const MIN_ROUGHNESS = 2;
/** Some loggers blank the ring-down with zeros, and the end of that is no echo. */
const MAX_BLANKED_M = 0.8;

/** One beam, ready for windowed statistics. It keeps its arrays from beam to beam. */
export class BeamProfile {
  bins: Uint8Array = new Uint8Array(0);
  binM = 0;
  /** The bins where a step can be measured: past the ring-down, and short of the end. */
  first = 0;
  end = 0;
  /** How far the window that starts at each bin stands above the background before it. */
  steps = new Float64Array(0);
  /** The usual size of a step where there is nothing. */
  roughness = 0;
  #sums = new Float64Array(1);
  #squares = new Float64Array(1);
  /** For each bin: where its background starts and ends, and where its own window ends. */
  #bounds = new Int32Array(0);
  #boundsFor = '';
  #minWindow = 0;
  #firstLive = 0;

  load({ bins, rangeM }: SonarBeam): void {
    this.bins = bins;
    this.binM = rangeM / bins.length;
    this.#minWindow = Math.max(MIN_WINDOW_BINS, Math.round(MIN_WINDOW_M / this.binM));
    const firstLive = bins.findIndex((value) => value > 0);
    this.#firstLive = firstLive * this.binM <= MAX_BLANKED_M ? Math.max(0, firstLive) : 0;
    this.first = Math.max(
      Math.ceil(RING_DOWN_M / this.binM),
      this.#firstLive + 2 * this.#minWindow,
    );
    this.end = bins.length - this.windowAt(bins.length);
    this.#accumulate();
    this.#layWindows();
    this.#measureSteps();
  }

  windowAt(bin: number): number {
    return Math.max(this.#minWindow, (bin * WINDOW_OF_RANGE + 0.5) | 0);
  }

  mean(from: number, to: number): number {
    return (this.#sums[to] - this.#sums[from]) / (to - from);
  }

  level(bin: number): number {
    return this.mean(bin, this.#bounds[3 * bin + 2]);
  }

  background(bin: number): number {
    return this.mean(this.#bounds[3 * bin], this.#bounds[3 * bin + 1]);
  }

  /** The variance of that background. */
  scatter(bin: number): number {
    const from = this.#bounds[3 * bin];
    const to = this.#bounds[3 * bin + 1];
    return (this.#squares[to] - this.#squares[from]) / (to - from) - this.mean(from, to) ** 2;
  }

  #accumulate(): void {
    const { bins } = this;
    if (this.steps.length !== bins.length) {
      this.steps = new Float64Array(bins.length);
      this.#sums = new Float64Array(bins.length + 1);
      this.#squares = new Float64Array(bins.length + 1);
    }
    const sums = this.#sums;
    const squares = this.#squares;
    for (let i = 0, sum = 0, square = 0; i < bins.length; i++) {
      sums[i + 1] = sum += bins[i];
      squares[i + 1] = square += bins[i] * bins[i];
    }
  }

  /** They are the same from beam to beam, until the sonar's settings change. */
  #layWindows(): void {
    const { length } = this.bins;
    const layout = `${length} ${this.#minWindow} ${this.#firstLive}`;
    if (layout === this.#boundsFor) return;
    this.#boundsFor = layout;
    this.#bounds = new Int32Array(3 * length);
    for (let bin = 0; bin < length; bin++) {
      const window = this.windowAt(bin);
      // Half a window is left for the edge itself.
      const end = bin - ((window + 1) >> 1);
      this.#bounds[3 * bin] = Math.max(this.#firstLive, end - BACKGROUND_WINDOWS * window);
      this.#bounds[3 * bin + 1] = end;
      this.#bounds[3 * bin + 2] = bin + window;
    }
  }

  #measureSteps(): void {
    const { first, end } = this;
    const steps = this.steps.fill(0);
    let total = 0;
    for (let bin = first; bin < end; bin++) {
      steps[bin] = this.level(bin) - this.background(bin);
      total += Math.abs(steps[bin]);
    }
    // Clipping keeps the echoes themselves from counting as roughness.
    const clip = (2 * total) / (end - first);
    let clipped = 0;
    for (let bin = first; bin < end; bin++) {
      // The lesser of the two, without a branch that noise would make unforeseeable.
      const size = Math.abs(steps[bin]);
      clipped += (size + clip - Math.abs(size - clip)) / 2;
    }
    // A normal variable's sigma is 1.25 times its mean magnitude.
    this.roughness = Math.hypot((1.25 * clipped) / (end - first), MIN_ROUGHNESS);
  }
}
