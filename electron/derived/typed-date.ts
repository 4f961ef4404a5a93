const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

type Parts = readonly [year: number, month: number, day: number];

/**
 * Each day that a typed date could mean, as YYYY-MM-DD. There is none for such as 31/02/2026, and
 * the result is undefined for wording that is not understood.
 */
export function daysMeantBy(typed: string): string[] | undefined {
  return readingsOf(typed.normalize('NFKC').toLowerCase())?.flatMap(([year, month, day]) => {
    const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
    const isReal = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
    return isReal ? [date.toISOString().slice(0, 10)] : [];
  });
}

export function isImpossibleDate(typed: string): boolean {
  return daysMeantBy(typed)?.length === 0;
}

function readingsOf(text: string): Parts[] | undefined {
  const figures = text.match(/\d+/g) ?? [];
  if (figures.some(({ length }) => length > 4)) return undefined;
  const [a, b, c] = figures.map(Number);
  const isYearFirst = figures.at(0)?.length === 4;
  if (figures.length === 3)
    return isYearFirst
      ? [[a, b, c]]
      : [
          [c, b, a],
          [c, a, b],
        ];
  const month = 1 + MONTHS.findIndex((name) => new RegExp(`(?<!\\p{L})${name}`, 'u').test(text));
  if (figures.length !== 2 || month === 0) return undefined;
  return [isYearFirst ? [a, month, b] : [b, month, a]];
}
