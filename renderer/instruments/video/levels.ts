import { clamp } from '../../../electron/geometry/plane';
import type { Pixels } from './pixels';

/** What is shown of one colour is `slope` times what came, plus `intercept`. White is 1. */
export interface Level {
  readonly slope: number;
  readonly intercept: number;
}

/** The mean and the standard deviation that each colour is brought to. */
const CLEAR = { mean: 0.5, spread: 0.13 } as const;
/** More would show the noise and the codec's blocks, and not the wall. */
const MOST_SLOPE = 3;
/** The share of a change that is followed at once, so that the picture does not flicker. */
const FOLLOWED = 0.35;

/**
 * Water shows a wall J as J t + B (1 - t), where the transmission t and the haze B differ by
 * colour. A wall is at about one distance, so a line for each colour undoes both. Concrete is grey,
 * which says where the lines must meet.
 */
export function clearingLevels({ data }: Pixels, before?: readonly Level[]): Level[] {
  return [0, 1, 2].map((colour) => {
    let [sum, squares] = [0, 0];
    for (let i = colour; i < data.length; i += 4) {
      sum += data[i] / 255;
      squares += (data[i] / 255) ** 2;
    }
    const mean = (4 * sum) / data.length;
    const spread = Math.sqrt(Math.max(0, (4 * squares) / data.length - mean ** 2));
    const slope = clamp(CLEAR.spread / spread, 1, MOST_SLOPE);
    const level = { slope, intercept: CLEAR.mean - slope * mean };
    return before ? towards(before[colour], level) : level;
  });
}

function towards(from: Level, to: Level): Level {
  return {
    slope: from.slope + FOLLOWED * (to.slope - from.slope),
    intercept: from.intercept + FOLLOWED * (to.intercept - from.intercept),
  };
}
