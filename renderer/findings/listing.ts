import { labelOf, PRIORITIES, type Finding } from '../../electron/contract/finding';
import type { Grade } from '../../electron/contract/report';
import type { Change } from '../../electron/derived/change';
import { placeOf } from '../../electron/derived/finding-place';
import { gradeRank } from '../../electron/derived/grades';

/** One of this inspection's findings, or an earlier one that none of them matches. */
export interface Row {
  readonly finding: Finding;
  readonly isEarlier: boolean;
  readonly status?: Change['status'];
}

/** Null lets all through. */
export interface Filter {
  text: string;
  grade: string | null;
  type: string | null;
  status: string | null;
}

export const NO_FILTER: Filter = { text: '', grade: null, type: null, status: null };

type Key = number | string | undefined;

/** Each gives what to sort by, from the least. What lacks it comes last. */
const ORDERS = {
  number: ({ number }) => number,
  grade: ({ grade }, grades) => -gradeRank(grades, grade),
  priority: ({ priority }) => priority && PRIORITIES.indexOf(priority),
  type: ({ type }) => type.toLowerCase() || undefined,
  station: (finding) => placeOf(finding).station?.valueM,
  elevation: (finding) => -(placeOf(finding).elevation?.valueM ?? -Infinity),
} satisfies Record<string, (finding: Finding, grades: readonly Grade[]) => Key>;

export type Order = keyof typeof ORDERS;
export const ORDER_NAMES = Object.keys(ORDERS) as Order[];

export function rowsOf(findings: readonly Finding[], changes: readonly Change[]): Row[] {
  if (changes.length === 0) return findings.map((finding) => ({ finding, isEarlier: false }));
  return changes.map(({ status, ...pair }) =>
    'now' in pair
      ? { finding: pair.now, isEarlier: false, status }
      : { finding: pair.before, isEarlier: true, status },
  );
}

export function filtered(rows: readonly Row[], filter: Filter): Row[] {
  const words = filter.text.toLowerCase().split(/\s+/);
  return rows.filter(({ finding, status }) => {
    const { type, grade, notes, action = '', priority = '' } = finding;
    const text = [labelOf(finding), type, grade, notes, action, priority].join(' ').toLowerCase();
    return (
      grade === (filter.grade ?? grade) &&
      type === (filter.type ?? type) &&
      status === (filter.status ?? status) &&
      words.every((word) => text.includes(word))
    );
  });
}

/** The earlier ones stay together, after today's. */
export function sorted(rows: readonly Row[], order: Order, grades: readonly Grade[]): Row[] {
  return rows
    .map((row) => ({ row, key: ORDERS[order](row.finding, grades) }))
    .sort((a, b) => Number(a.row.isEarlier) - Number(b.row.isEarlier) || compare(a.key, b.key))
    .map(({ row }) => row);
}

function compare(a: Key, b: Key): number {
  if (a === b) return 0;
  return b === undefined || (a !== undefined && a < b) ? -1 : 1;
}
