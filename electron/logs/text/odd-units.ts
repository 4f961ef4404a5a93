import { median } from '../../trackers/estimation/statistics';
import { toNumber } from './cells';
import type { Column } from './columns';
import type { Row } from './table';

// Each of these judges a table by its first rows, and gives a sentence if its units look wrong.

/** Fewer rows than this prove nothing. */
const LEAST_ROWS = 10;
/** No sonar takes this long over a beam, and no vehicle reports this seldom. */
const MOST_STEP_S = { beam: 5, navigation: 15 } as const;
/** A time since 1970 that is beyond this is not in seconds. */
const MOST_TIME_S = 1e11;
/** No sonar steps more finely than this. */
const LEAST_STEP_DEG = 0.2;
/** The highest dam holds back about 300 m. */
const MOST_DEPTH_M = 500;

function valuesIn(rows: readonly Row[], column: Column | undefined): number[] {
  const values = column
    ? rows.map((row) => column.factor * toNumber(row.at(column.index) ?? ''))
    : [];
  const numbers = values.filter((value) => !Number.isNaN(value));
  return numbers.length < LEAST_ROWS ? [] : numbers;
}

function usualStep(values: readonly number[]): number {
  return median(
    values
      .slice(1)
      .map((value, i) => Math.abs(value - values[i]))
      .filter(Boolean),
  );
}

export function oddTimes(
  rows: readonly Row[],
  column: Column,
  of: keyof typeof MOST_STEP_S,
): string[] {
  const times = valuesIn(rows, column);
  const isOdd = times[0] > MOST_TIME_S || usualStep(times) > MOST_STEP_S[of];
  return isOdd
    ? [`"${column.heading}" looks like milliseconds, not seconds; if so, head it time_ms`]
    : [];
}

export function oddBearings(rows: readonly Row[], column: Column): string[] {
  const bearings = valuesIn(rows, column);
  const isOdd =
    usualStep(bearings) < LEAST_STEP_DEG && bearings.every((each) => Math.abs(each) < 7);
  return isOdd
    ? [`"${column.heading}" looks like radians, not degrees; if so, head it bearing_rad`]
    : [];
}

export function oddBins(beams: readonly Row[]): string[] {
  const levels = beams.flatMap((cells) => cells.map(toNumber));
  const isOdd =
    !levels.some((level) => level > 1) && levels.some((level) => level > 0 && level < 1);
  return isOdd ? ['the bins run from 0 to 1, so no echo stands out; scale them from 0 to 255'] : [];
}

export function oddDepths(rows: readonly Row[], column: Column | undefined): string[] {
  const depthM = median(valuesIn(rows, column));
  if (column && depthM < -1) return [`"${column.heading}" is negative, but depth counts downwards`];
  return column && depthM > MOST_DEPTH_M
    ? [`"${column.heading}" is too deep for metres; head it depth_cm or depth_mm if it is in those`]
    : [];
}
