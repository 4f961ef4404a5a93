import type { MatchPlot } from '../../contract/footage';
import { mean } from '../../trackers/estimation/statistics';
import type { Comparison } from './motion-evidence';
import { rateAt } from './series';

const PLOTS = 2;
/** Over a longer stretch, an offset that is a second out would not show. */
const MOST_POINTS = 480;
const STEP_S = 0.25;
const RATE_WINDOW_S = 1;

/** The motions that agree best at an offset, each over the stretch in which there is most of it. */
export function plotsOf(
  comparisons: readonly Comparison[],
  offsetS: number,
  durationS: number,
): MatchPlot[] {
  const timesS = Array.from({ length: Math.ceil(durationS / STEP_S) }, (_, i) => i * STEP_S);
  return [...comparisons]
    .sort((a, b) => b.evidence(offsetS) - a.evidence(offsetS))
    .slice(0, PLOTS)
    .map(({ motion, against, first, second }) => {
      const all = timesS.map((timeS) => rateAt(first, timeS, RATE_WINDOW_S));
      const from = liveliestStart(all);
      const shownS = timesS.slice(from, from + MOST_POINTS);
      const seen = standardised(all.slice(from, from + MOST_POINTS));
      const logged = standardised(
        shownS.map((timeS) => rateAt(second, timeS + offsetS, RATE_WINDOW_S)),
      );
      const points = shownS.map((timeS, i) => ({ timeS, seen: seen[i], logged: logged[i] }));
      return { motion, against, points };
    });
}

function liveliestStart(rates: readonly number[]): number {
  let best = { from: 0, travel: 0 };
  for (let from = 0; from + MOST_POINTS <= rates.length; from += MOST_POINTS / 4) {
    const travel = rates
      .slice(from, from + MOST_POINTS)
      .reduce((sum, rate) => sum + (Math.abs(rate) || 0), 0);
    if (travel > best.travel) best = { from, travel };
  }
  return best.from;
}

function standardised(values: readonly number[]): (number | undefined)[] {
  const known = values.filter(Number.isFinite);
  const middle = mean(known);
  const sigma = Math.sqrt(mean(known.map((value) => (value - middle) ** 2))) || 1;
  return values.map((value) => (Number.isNaN(value) ? undefined : (value - middle) / sigma));
}
