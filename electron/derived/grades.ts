import type { Grade, ReportText } from '../contract/report';
import { smallLengthText } from './size-text';

/** From the least grade to the worst. Each can be told from the others on white and on black. */
const COLOURS = ['#3b8bc4', '#d9a514', '#e8690b', '#c9261c'];
const UNGRADED = '#7d8893';
/** The first release stated a grade's limit only in these words. */
const RELEASED_MEANING = /^For a crack, (up to|over) (\d+(?:\.\d+)?) mm wide$/;
const INCH_M = 0.0254;

/** A crack of the grade is wider than `overM`, and no wider than `upToM`, which may be infinite. */
export interface WidthRange {
  readonly overM: number;
  readonly upToM: number;
}

/** With the limits that the first release worded turned into numbers. */
export function withLimits(grades: readonly Grade[]): Grade[] {
  return grades.map((grade) => {
    const worded = RELEASED_MEANING.exec(grade.meaning);
    if (!worded || grade.maxWidthM !== undefined) return grade;
    const limit = worded[1] === 'up to' ? { maxWidthM: Number(`${worded[2]}e-3`) } : {};
    return { ...grade, meaning: '', ...limit };
  });
}

/** From 0 for the least, and -1 for a name that is not in the scale. */
export function gradeRank(grades: readonly Grade[], name: string): number {
  const wanted = name.trim().toLowerCase();
  return grades.findIndex((grade) => grade.name.trim().toLowerCase() === wanted);
}

export function gradeColour(grades: readonly Grade[], name: string): string {
  const rank = gradeRank(grades, name);
  if (rank < 0) return UNGRADED;
  return COLOURS[Math.round((rank * (COLOURS.length - 1)) / Math.max(1, grades.length - 1))];
}

/** Undefined for a grade that does not go by width. The one after the last limit has no upper end. */
export function widthRangeOf(grades: readonly Grade[], rank: number): WidthRange | undefined {
  const limits = grades.map(({ maxWidthM }) => maxWidthM);
  const last = limits.findLastIndex((limit) => limit !== undefined);
  if (rank < 0 || rank >= grades.length || last < 0) return undefined;
  const upToM = rank === last + 1 ? Infinity : limits[rank];
  const overM = limits.slice(0, rank).findLast((limit) => limit !== undefined) ?? 0;
  return upToM === undefined ? undefined : { overM, upToM };
}

export function widthRangeText({ overM, upToM }: WidthRange, units: ReportText['units']): string {
  const over = overM > 0 ? [`over ${limitText(overM, units)}`] : [];
  const upTo = upToM < Infinity ? [`up to ${limitText(upToM, units)}`] : [];
  return [...over, ...upTo].join(', ');
}

/** In US units, as a fraction of an inch where it is one, and with the millimetres beside it. */
function limitText(metres: number, units: ReportText['units']): string {
  const millimetres = `${Number((1e3 * metres).toFixed(2))} mm`;
  if (units === 'metric') return millimetres;
  const inches = metres / INCH_M;
  const parts = [2, 4, 8, 16, 32, 64].find(
    (each) => inches < 0.98 && Math.abs(Math.round(inches * each) / (inches * each) - 1) < 0.01,
  );
  const text = parts ? `${Math.round(inches * parts)}/${parts} in` : smallLengthText(metres, units);
  return `${text} (${millimetres})`;
}
