import { wrap } from '../../geometry/plane';
import type { Series } from '../reconstruction';

/** Nothing is known between two points that are further apart than this. */
const MAX_GAP_S = 2.5;
/** Finer detail than this is of no use, and a long log is held whole. */
const LEAST_STEP_S = 0.03;

/** Gathers a series, passing over what comes too soon or out of order. */
export class SeriesBuilder {
  readonly points: Series[number][] = [];
  #summed?: { timeS: number; rate: number; total: number };

  add(timeS: number, value: number): void {
    const lastS = this.points.at(-1)?.timeS ?? -Infinity;
    if (timeS - lastS >= LEAST_STEP_S && Number.isFinite(value)) this.points.push({ timeS, value });
  }

  /** It goes on past a whole turn, so that it has no jumps. */
  addAngle(timeS: number, angleRad: number): void {
    const lastRad = this.points.at(-1)?.value ?? angleRad;
    this.add(timeS, lastRad + wrap(angleRad - lastRad));
  }

  /** Adds up a rate of change. What it was in a pause of more than `mostStepS` is not known. */
  addRate(timeS: number, rate: number, mostStepS = MAX_GAP_S): void {
    const last = this.#summed ?? { timeS, rate, total: 0 };
    const stepS = timeS - last.timeS;
    if (stepS < 0) return;
    if (stepS > mostStepS) this.points.push({ timeS: timeS - stepS / 2, value: NaN });
    const total = last.total + (Math.min(stepS, mostStepS) * (last.rate + rate)) / 2;
    this.#summed = { timeS, rate, total };
    this.add(timeS, total);
  }
}

/** Straight between its points. NaN beyond its ends, and in a gap. */
export function valueAt(series: Series, timeS: number): number {
  let [low, high] = [0, series.length - 1];
  if (high < 1 || !(timeS >= series[low].timeS && timeS <= series[high].timeS)) return NaN;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (series[middle].timeS <= timeS) low = middle;
    else high = middle;
  }
  const spanS = series[high].timeS - series[low].timeS;
  if (spanS > MAX_GAP_S) return NaN;
  const share = (timeS - series[low].timeS) / spanS;
  return (1 - share) * series[low].value + share * series[high].value;
}

/** Over a window that is centred on the time, so that it neither leads nor lags. */
export function rateAt(series: Series, timeS: number, windowS: number): number {
  return (valueAt(series, timeS + windowS / 2) - valueAt(series, timeS - windowS / 2)) / windowS;
}

/** A function of time that is worked out once, for a search that asks for it millions of times. */
export class Tabulated {
  static readonly STEP_S = 0.05;
  readonly values: Float32Array;
  readonly fromS: number;

  /** Over the span of a series. */
  constructor(series: Series, valueOf: (timeS: number) => number) {
    const fromS = (this.fromS = series.at(0)?.timeS ?? 0);
    const length = Math.floor(((series.at(-1)?.timeS ?? 0) - fromS) / Tabulated.STEP_S) + 1;
    this.values = Float32Array.from({ length }, (_, i) => valueOf(fromS + i * Tabulated.STEP_S));
  }

  at(timeS: number): number {
    const { values } = this;
    const place = (timeS - this.fromS) / Tabulated.STEP_S;
    if (!(place >= 0 && place < values.length - 1)) return NaN;
    const i = place | 0;
    return values[i] + (place - i) * (values[i + 1] - values[i]);
  }
}

/** No more than `most` of them, evenly spread. */
export function spread<Item>(items: readonly Item[], most: number): Item[] {
  const stride = Math.ceil(items.length / most);
  return items.filter((_, i) => i % stride === 0);
}
