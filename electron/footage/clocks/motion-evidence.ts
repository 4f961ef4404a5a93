import { MOTIONS, type MotionName } from '../../contract/footage';
import type { Series } from '../reconstruction';
import type { Motion } from './motion';
import type { Evidence } from './search';
import { rateAt, spread, Tabulated } from './series';

/** Manoeuvres tell one part of a dive from another, and the wobble on top of them the exact time. */
const BANDS = [manoeuvreAt, wobbleAt];
/** The cost of a search grows with this, and more would not make it surer. */
const MOST_SAMPLES = 1200;
/** In step with no sensor, or the noise would be least, and the match best, between its samples. */
const SAMPLE_STEP_S = 0.1137;
/** The rest are held to the largest of this share, so that a glitch decides nothing. */
const UNCLIPPED_SHARE = 0.98;
/** However well two records agree, this share of one is taken to be unexplained. */
const LEAST_UNEXPLAINED = 0.005;
/** So many independent samples agree by chance with any two curves. */
const FREE_SAMPLES = 3;
const LONGEST_MEMORY_S = 15;
const MEMORY_STEP_S = 0.25;

/** Motion that is on the video's clock already. */
export interface Reference {
  readonly name: string;
  readonly motion: Motion;
}

/** One motion, as a reference has it and as a log does. */
export interface Comparison {
  readonly motion: MotionName;
  readonly against: string;
  readonly first: Series;
  readonly second: Series;
  /** How well their rates of change go together. */
  readonly evidence: Evidence;
}

export function compare(reference: Reference, logged: Motion): Comparison[] {
  return MOTIONS.flatMap((motion) => {
    const [first, second] = [reference.motion[motion], logged[motion]];
    if (first.length < 2 || second.length < 2) return [];
    const bands = BANDS.map((band) => {
      const [a, b] = [first, second].map(
        (series) => new Tabulated(series, (timeS) => band(series, timeS)),
      );
      return correlationEvidence(a, b);
    });
    return [{ motion, against: reference.name, first, second, evidence: together(bands) }];
  });
}

function manoeuvreAt(series: Series, timeS: number): number {
  return rateAt(series, timeS, 2);
}

function wobbleAt(series: Series, timeS: number): number {
  return rateAt(series, timeS, 0.5) - rateAt(series, timeS, 3);
}

export function together(parts: readonly Evidence[]): Evidence {
  return (offsetS) => parts.reduce((sum, part) => sum + part(offsetS), 0);
}

/** n independent samples with a correlation r have a log-likelihood ratio of -n ln(1 - r²) / 2. */
function correlationEvidence(first: Tabulated, second: Tabulated): Evidence {
  const known = knownTimes(first, SAMPLE_STEP_S);
  const timesS = Float64Array.from(spread(known, MOST_SAMPLES));
  const xs = clipped(timesS.map((timeS) => first.at(timeS)));
  const sampleS = (SAMPLE_STEP_S * known.length) / timesS.length;
  const independentShare = Math.min(1, sampleS / memoryS(first, second));

  return (offsetS) => {
    let [n, sx, sy, sxx, syy, sxy] = [0, 0, 0, 0, 0, 0];
    for (let i = 0; i < xs.length; i++) {
      const y = second.at(timesS[i] + offsetS);
      if (Number.isNaN(y)) continue;
      const x = xs[i];
      n += 1;
      sx += x;
      sy += y;
      sxx += x * x;
      syy += y * y;
      sxy += x * y;
    }
    const r = (n * sxy - sx * sy) / Math.sqrt((n * sxx - sx * sx) * (n * syy - sy * sy));
    const independent = n * independentShare - FREE_SAMPLES;
    if (!(r > 0 && r < 1.001 && independent > 0)) return 0;
    return (-independent / 2) * Math.log(1 - (1 - LEAST_UNEXPLAINED) * r * r);
  };
}

/** How long it takes for one more independent sample of the two to come, by Bartlett's formula. */
function memoryS(first: Tabulated, second: Tabulated): number {
  const [a, b] = [first, second].map(autocorrelation);
  const sum = a.reduce((total, each, lag) => total + (lag === 0 ? 1 : 2) * each * b[lag], 0);
  return MEMORY_STEP_S * (sum > 1 ? sum : 1);
}

function autocorrelation(curve: Tabulated): number[] {
  const timesS = spread(knownTimes(curve, MEMORY_STEP_S), 4 * MOST_SAMPLES);
  const mean = timesS.reduce((sum, timeS) => sum + curve.at(timeS), 0) / timesS.length;
  const products = Array.from({ length: LONGEST_MEMORY_S / MEMORY_STEP_S }, (_, lag) =>
    timesS.reduce((sum, timeS) => {
      const later = curve.at(timeS + lag * MEMORY_STEP_S);
      return Number.isNaN(later) ? sum : sum + (curve.at(timeS) - mean) * (later - mean);
    }, 0),
  );
  return products.map((product) => product / products[0]);
}

function knownTimes(curve: Tabulated, stepS: number): number[] {
  const length = Math.floor((curve.values.length * Tabulated.STEP_S) / stepS);
  return Array.from({ length }, (_, i) => curve.fromS + i * stepS).filter(
    (timeS) => !Number.isNaN(curve.at(timeS)),
  );
}

function clipped(values: Float64Array): Float64Array {
  const most = values.map(Math.abs).sort()[Math.floor(UNCLIPPED_SHARE * values.length)];
  return values.map((value) => Math.min(most, Math.max(-most, value)));
}
