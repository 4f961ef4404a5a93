import { READING_KINDS, type Reading } from '../../native-bridge/readings';
import type { Log } from './log';

export interface LogSummary {
  readonly counts: Record<Reading['kind'], number>;
  /** Absent if the log is empty or stores no times. */
  readonly span?: { readonly startS: number; readonly endS: number };
}

/** Reads a whole log and counts what is usable. */
export async function summarise(log: Log): Promise<LogSummary> {
  const counts = Object.fromEntries(READING_KINDS.map((kind) => [kind, 0])) as LogSummary['counts'];
  let startS = Infinity;
  let endS = -Infinity;
  // Any range will do for counting.
  for await (const batch of log.read({ rangeM: 1 })) {
    for (const { kind, timeS } of batch) {
      counts[kind] += 1;
      startS = Math.min(startS, timeS);
      endS = Math.max(endS, timeS);
    }
  }
  const isTimed = startS <= endS && !log.format.lacks.includes('time');
  return { counts, span: isTimed ? { startS, endS } : undefined };
}
