/** One figure of a calibration, held against its tolerance. */
export interface Check {
  readonly name: string;
  /** Absent if it was not measured. */
  readonly value?: number;
  readonly limit: number;
  readonly bound: 'at most' | 'at least';
  /** With its unit, and so many decimals more than usual. */
  readonly text: (value: number, moreDigits: number) => string;
}

export type Result = 'Pass' | 'FAIL' | 'Not checked';

const MOST_MORE_DIGITS = 4;

export function resultOf({ value, limit, bound }: Check): Result {
  if (value === undefined) return 'Not checked';
  return (bound === 'at most' ? value <= limit : value >= limit) ? 'Pass' : 'FAIL';
}

/** Name, value, tolerance and result. A narrow failure gets the decimals that show it to be one. */
export function rowOf(check: Check): string[] {
  const { name, value, limit, bound, text } = check;
  const result = resultOf(check);
  let more = 0;
  if (value !== undefined && result === 'FAIL')
    while (more < MOST_MORE_DIGITS && text(value, more) === text(limit, more)) more++;
  return [
    name,
    value === undefined ? '' : text(value, more),
    `${bound} ${text(limit, more)}`,
    result,
  ];
}

/** What was not checked has not passed. */
export function verdictOf(checks: readonly Check[]): string {
  const count = (result: Result): number => checks.filter((c) => resultOf(c) === result).length;
  const [failed, unchecked] = [count('FAIL'), count('Not checked')];
  if (failed > 0) return `FAIL: out of tolerance in ${failed} of ${checks.length} checks`;
  if (unchecked > 0) return `INCOMPLETE: ${unchecked} of ${checks.length} checks not made`;
  return 'PASS: within every tolerance';
}
