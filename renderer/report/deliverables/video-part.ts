import { CLOCK_TIME_ADVICE, secondsIn } from '../../../electron/derived/clock-time';
import { clockText } from '../../../electron/derived/units';

type End = 'from' | 'to';

/** The part of a dive between two typed times, or what is wrong with each. Empty is its own end. */
export function partOf(
  typed: Record<End, string>,
  durationS: number,
): { fromS?: number; toS?: number; faults: Partial<Record<End, string>> } {
  const [fromS, toS] = [secondsIn(typed.from), secondsIn(typed.to)];
  const faults: Partial<Record<End, string>> = {};
  if (typed.from.trim() !== '' && fromS === undefined) faults.from = CLOCK_TIME_ADVICE;
  if (typed.to.trim() !== '' && toS === undefined) faults.to = CLOCK_TIME_ADVICE;
  if (fromS !== undefined && fromS >= durationS)
    faults.from = `The dive ends at ${clockText(durationS)}.`;
  if (toS !== undefined && toS <= (fromS ?? 0)) faults.to = 'It must end after it starts.';
  return { fromS, toS, faults };
}
