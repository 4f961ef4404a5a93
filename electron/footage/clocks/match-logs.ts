import type { ClockMatch, MatchPlot } from '../../contract/footage';
import type { LogFormat } from '../../logs/format';
import { echoEvidence } from './echo-evidence';
import type { LogMotion } from './log-motion';
import type { Motion } from './motion';
import { compare, together, type Comparison, type Reference } from './motion-evidence';
import { plotsOf } from './plots';
import { searchOffset, type Found } from './search';

/** Subtitles are moved off the video's clock only by a match that is this many sigmas from it. */
const CLEARLY_SIGMAS = 3;

export interface UnmatchedLog extends LogMotion, Pick<LogFormat, 'clock'> {
  readonly name: string;
  readonly givenOffsetS?: number;
}

/** Finds where in each log a video begins. The fullest goes first, and then helps to place the rest. */
export function matchLogs<Log extends UnmatchedLog>(
  picture: Motion,
  durationS: number,
  logs: readonly Log[],
): { log: Log; match: ClockMatch; plots: MatchPlot[] }[] {
  const references: Reference[] = [{ name: 'the picture', motion: picture }];
  return [...logs]
    .sort((a, b) => fullnessOf(b) - fullnessOf(a))
    .map((log) => {
      const comparisons = references.flatMap((reference) => compare(reference, log.motion));
      const match = matchOf(log, () => search(log, references.slice(1), comparisons, durationS));
      const { name, offsetS, grade } = match;
      if (grade !== 'none' && grade !== 'weak' && log.echoes.length === 0)
        references.push({ name, motion: during(log.motion, offsetS, durationS) });
      return { log, match, plots: plotsOf(comparisons, offsetS, durationS) };
    });
}

/** Points a second, over all its series. A sonar log comes last, since it wants a heading. */
function fullnessOf({ motion, durationS, echoes }: LogMotion): number {
  const points = Object.values(motion).reduce((sum, { length }) => sum + length, 0);
  return echoes.length > 0 ? 0 : points / Math.max(1, durationS);
}

function search(
  log: LogMotion,
  placed: readonly Reference[],
  comparisons: readonly Comparison[],
  durationS: number,
): Found {
  const heading = placed.find(({ motion }) => motion.heading.length > 1)?.motion.heading;
  if (heading && log.echoes.length > 0) {
    const byEchoes = echoEvidence(log.echoes, heading);
    return searchOffset((offsetS) => byEchoes(-offsetS), -durationS, log.durationS);
  }
  return searchOffset(
    together(comparisons.map((each) => each.evidence)),
    -durationS,
    log.durationS,
  );
}

function matchOf(
  { name, givenOffsetS, clock, startS }: UnmatchedLog,
  find: () => Found,
): ClockMatch {
  if (givenOffsetS !== undefined) return { name, offsetS: givenOffsetS, grade: 'given' };
  const found = find();
  if (clock !== 'video') return { name, ...found };
  const isElsewhere =
    found.grade === 'firm' &&
    Math.abs(found.offsetS + startS) > CLEARLY_SIGMAS * (found.sigmaS ?? 0);
  return isElsewhere ? { name, ...found } : { name, offsetS: 0 - startS, grade: 'stated' };
}

/** The part of a log's motion that the video spans, on the video's clock. */
function during(motion: Motion, offsetS: number, durationS: number): Motion {
  const entries = Object.entries(motion).map(([name, series]) => [
    name,
    series
      .map(({ timeS, value }) => ({ timeS: timeS - offsetS, value }))
      .filter(({ timeS }) => timeS >= 0 && timeS <= durationS),
  ]);
  return Object.fromEntries(entries) as Motion;
}
