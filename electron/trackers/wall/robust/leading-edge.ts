import { clamp } from '../../../geometry/plane';
import type { BeamProfile } from './beam-profile';

/** In bins from the transducer, with fractions. */
export interface Edge {
  readonly middle: number;
  /** From a quarter to three quarters of the edge's height. */
  readonly rise: number;
}

/**
 * Places the front of the echo whose window starts at `bin`. The fan is tall, so most of a wall's
 * echo comes from above and below and arrives late; only the front is the wall straight ahead.
 */
export function leadingEdge(profile: BeamProfile, bin: number): Edge {
  const count = profile.bins.length;
  const window = profile.windowAt(bin);
  const background = profile.background(bin);
  const to = Math.min(count, bin + 2 * window);
  const reach = window >> 2;

  // The running maximum rides over the dips that speckle cuts into an echo.
  const from = Math.max(0, bin - window);
  const envelope = new Array<number>(to - from);
  let highest = -Infinity;
  for (let i = from; i < to; i++) {
    const smoothed = profile.mean(Math.max(0, i - reach), Math.min(count, i + reach + 1));
    highest = Math.max(highest, smoothed - background);
    envelope[i - from] = highest;
  }
  const step = profile.steps[bin];
  const height = (Math.max(highest, step) + step) / 2;

  // The area under the edge places it with less noise than any one crossing does.
  const area = envelope.reduce((sum, value) => sum + clamp(value / height, 0, 1), 0);
  return {
    middle: to - area,
    rise: crossing(envelope, 0.75 * height) - crossing(envelope, 0.25 * height),
  };
}

function crossing(rising: readonly number[], level: number): number {
  const i = rising.findIndex((value) => value >= level);
  if (i === -1) return rising.length;
  return i === 0 ? 0 : i - (rising[i] - level) / (rising[i] - rising[i - 1]);
}
