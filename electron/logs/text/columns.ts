import { columnKey } from './cells';

/** The headings that a quantity goes by, each with what one of its units is in the first's. */
export type Headings = Readonly<Record<string, number>>;

export interface Column {
  readonly index: number;
  /** As the file has it. */
  readonly heading: string;
  /** What turns its numbers into the usual units. */
  readonly factor: number;
}

const DEGREES_A_RADIAN = 180 / Math.PI;
const FOOT_M = 0.3048;
const MOST_NAMED = 8;

/** Each name bare, which is taken to be in the first unit, and with each unit after it. */
function headings(names: string, units: Headings): Headings {
  const withUnits = (name: string): [string, number][] =>
    Object.entries(units).map(([unit, factor]) => [`${name}_${unit}`, factor]);
  return Object.fromEntries(
    names.split(' ').flatMap((name): [string, number][] => [...withUnits(name), [name, 1]]),
  );
}

export const TIME = headings('time timestamp t elapsed', {
  s: 1,
  sec: 1,
  seconds: 1,
  ms: 1e-3,
  us: 1e-6,
  usec: 1e-6,
  ns: 1e-9,
});
export const angle = (names: string): Headings =>
  headings(names, { deg: 1, degrees: 1, rad: DEGREES_A_RADIAN, radians: DEGREES_A_RADIAN });
export const length = (names: string): Headings =>
  headings(names, { m: 1, metres: 1, meters: 1, cm: 0.01, mm: 0.001, ft: FOOT_M, feet: FOOT_M });
export const speed = (names: string): Headings =>
  headings(names, {
    mps: 1,
    'm/s': 1,
    'cm/s': 0.01,
    'mm/s': 0.001,
    kn: 1852 / 3600,
    knots: 1852 / 3600,
  });

/** The column with the likeliest of a quantity's headings. */
export function columnOf(header: readonly string[], known: Headings): Column | undefined {
  const keys = header.map(columnKey);
  for (const [name, factor] of Object.entries(known)) {
    const index = keys.indexOf(columnKey(name));
    if (index !== -1) return { index, heading: header[index].trim(), factor };
  }
  return undefined;
}

/** What was assumed of a header's columns, and which of them nothing was made of. */
export function columnDoubts(
  header: readonly string[],
  quantities: readonly Headings[],
  isOtherwiseUsed: (heading: string) => boolean = () => false,
): string[] {
  const found = quantities.flatMap((known) => {
    const column = columnOf(header, known);
    return column ? { ...column, usual: Object.keys(known)[0], isBare: isBare(column, known) } : [];
  });
  const assumed = found.filter((each) => each.isBare);
  const unused = header
    .filter((heading, i) => !found.some(({ index }) => index === i) && !isOtherwiseUsed(heading))
    .map((heading) => heading.trim())
    .filter((heading) => columnKey(heading) !== '');
  const more = unused.length > MOST_NAMED ? ` and ${unused.length - MOST_NAMED} more` : '';
  return [
    ...assumed.map(({ heading, usual }) => `the column "${heading}" is taken to be ${usual}`),
    ...(unused.length > 0
      ? [`these columns are not used: ${unused.slice(0, MOST_NAMED).join(', ')}${more}`]
      : []),
  ];
}

/** Whether its heading leaves the unit unsaid. */
function isBare({ heading }: Column, known: Headings): boolean {
  const names = Object.keys(known);
  const name = names.find((each) => columnKey(each) === columnKey(heading));
  return names.some((each) => each.startsWith(`${name}_`));
}
